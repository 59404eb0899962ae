import { create } from 'zustand';
import { checkFileSize } from '../../formats/limits.ts';
import { markPile, type MarkRow } from '../../scene/practice/marking.ts';
import { showPage } from '../state/actions.ts';
import { setAddress } from '../state/address.ts';

/** The files that have been marked since the page was loaded, and the number still to come. */
export const usePile = create<{ rows: MarkRow[]; waiting: number }>(() => ({ rows: [], waiting: 0 }));

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

const isSameRow = (a: MarkRow, b: MarkRow): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Adds the files to the pile, and shows it. A file that is given again gets no second row. */
export async function markFiles(files: readonly File[]): Promise<void> {
  showPage('marks');
  setAddress('#/marks', 'push');
  const earlier = usePile.getState().rows;
  usePile.setState(({ waiting }) => ({ waiting: waiting + files.length }));
  for await (const row of markPile(files.map((file) => ({ name: file.name, read: () => bytesOf(file) })))) {
    const isKnown = earlier.some((each) => isSameRow(each, row));
    usePile.setState(({ rows, waiting }) => ({ rows: isKnown ? rows : [...rows, row], waiting: waiting - 1 }));
  }
}
