/** Hears an algorithm's steps as they run. Call it as `listen?.(step)`, which costs nothing without one. */
export type Listener<Step> = (step: Step) => void;

/** Told what share of a long piece of work is done. */
export type Progress = (share: number) => void;
