import type { Land } from './land-shapes.ts';

/** Natural Earth's land at 1:110 million and 1:50 million, in the public domain. */
const ATLASES = {
  coarse: () => import('world-atlas/land-110m.json?raw'),
  fine: () => import('world-atlas/land-50m.json?raw'),
};

type Detail = keyof typeof ATLASES;

const detailAt = (zoom: number): Detail => (zoom > 3 ? 'fine' : 'coarse');

const loaded: Partial<Record<Detail, Land>> = {};

/** Fetches the coasts that suit a view. */
export async function loadLand(zoom: number): Promise<void> {
  const detail = detailAt(zoom);
  const [{ landOf }, atlas] = await Promise.all([import('./land-shapes.ts'), ATLASES[detail]()]);
  loaded[detail] ??= await landOf(atlas.default);
}

/** The best of what has been fetched. */
export const landAt = (zoom: number): Land | undefined => loaded[detailAt(zoom)] ?? loaded.coarse ?? loaded.fine;
