import type { Task } from '../../scene/practice/work.ts';
import type { LabName } from '../../scene/schemas.ts';
import type { Draw } from './sitting.ts';

const PICTURES: Record<LabName, () => Promise<{ PRACTICE: Record<string, unknown> }>> = {
  extreme: () => import('../../labs/extreme/practice/index.ts'),
  voronoi: () => import('../../labs/voronoi/practice/index.ts'),
  hull: () => import('../../labs/hull/practice/index.ts'),
  visibility: () => import('../../labs/visibility/practice/index.ts'),
  geodesic: () => import('../../labs/geodesic/practice/index.ts'),
  translation: () => import('../../labs/translation/practice/index.ts'),
};

export const loadDraw = async ({ lab, kind }: Omit<Task, 'seed'>): Promise<Draw> =>
  (await PICTURES[lab]()).PRACTICE[kind] as Draw;
