import type { LabName, Scene } from '../scene/schemas.ts';
import type { Result } from '../scene/solver.ts';
import type { Lab } from '../stage/lab/lab.ts';

export type AnyLab = Lab<Scene, Result>;

export interface LabEntry {
  title: string;
  question: string;
  paper: string;
  /** Each lab is its own chunk, fetched when it is first opened. */
  load: () => Promise<{ lab: unknown }>;
}

export const LABS: Record<LabName, LabEntry> = {
  extreme: {
    title: 'Extreme vertices',
    question: 'Which vertex of a turning solid is nearest the ground, and when does that change?',
    paper: 'Kim',
    load: () => import('../labs/extreme/index.ts'),
  },
  voronoi: {
    title: 'Voronoi',
    question: 'Which site on the sphere is nearest?',
    paper: 'Kim, after Brown',
    load: () => import('../labs/voronoi/index.ts'),
  },
  hull: {
    title: 'Hulls',
    question: 'Do these directions fit in a hemisphere, and who sees them all?',
    paper: 'Chen and Woo; Ha',
    load: () => import('../labs/hull/index.ts'),
  },
  visibility: {
    title: 'Visibility',
    question: 'From where can a mould open, or a cutter reach, the most?',
    paper: 'Ha',
    load: () => import('../labs/visibility/index.ts'),
  },
  geodesic: {
    title: 'Geodesics',
    question: "What is the shortest way over a solid's surface?",
    paper: 'Mount',
    load: () => import('../labs/geodesic/index.ts'),
  },
  translation: {
    title: 'Translation',
    question: 'In what order can these pieces slide out?',
    paper: 'Tan, Hirata, Inagaki',
    load: () => import('../labs/translation/index.ts'),
  },
};

export const FIRST_LAB: LabName = 'extreme';

export const loadLab = async (name: LabName): Promise<AnyLab> => (await LABS[name].load()).lab as AnyLab;
