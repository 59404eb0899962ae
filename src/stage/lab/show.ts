import type { DataFormat } from '../../scene/exports.ts';
import type { Figure, Subject } from '../picture/figure.ts';
import type { Picture, Playhead } from '../picture/picture.ts';
import type { Phrase } from './phrase.ts';
import type { Timeline } from './timeline.ts';

export interface CodeLine {
  id: string;
  text: string;
  depth?: number;
}

/** What is happening now, and the id of the line of pseudocode that does it. */
export interface Narration {
  line?: string;
  sentence: Phrase;
}

/** A sheet to print: the pictures, a few sentences, and tables whose first rows are headings. */
export interface Report {
  title: string;
  /** Where on the timeline its pictures are taken, if not at the end. */
  time?: number;
  summary: string[];
  tables: string[][][];
}

/** Everything on the page for one result, as pure functions of the playhead. */
export interface Show {
  pictures: Picture[];
  timeline: Timeline;
  pseudocode: readonly CodeLine[];
  /** Names the pseudocode, where it is not that of the lab's paper. */
  method?: string;
  /** The result's few headline numbers. */
  facts: [name: string, value: string][];
  narrate: (playhead: Playhead) => Narration;
  describe: (subject: Subject, playhead: Playhead) => Phrase;
  /** What it can save besides its result and its shape. */
  files?: { title: string; format: DataFormat }[];
  report?: () => Report;
  /** A flat figure within the unit circle, for a sheet of paper. */
  printout?: { title: string; draw: () => Figure };
}

/** A show that tells nothing of the result: no steps, no facts and no sentence. */
export const picturesAlone = (pictures: Picture[], describe: Show['describe']): Show => ({
  pictures,
  timeline: { kind: 'construction', duration: 0, seconds: 1, stepTimes: [0], tracks: [] },
  pseudocode: [],
  facts: [],
  narrate: () => ({ sentence: [] }),
  describe,
});
