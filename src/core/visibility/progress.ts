/** Told what share of a long piece of work is done. */
export type Progress = (share: number) => void;
