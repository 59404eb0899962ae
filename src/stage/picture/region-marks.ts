import { hasArea, type RegionKind, type RegionShape } from '../../core/hemispheres/region.ts';
import type { Figure, Subject } from './figure.ts';
import { along, dots, lines, regions } from './marks.ts';
import type { Ink } from './palette.ts';

/** A region of any kind: an area is filled and outlined, an arc is a thick line, and a point is a diamond. */
export function regionMarks(
  shape: RegionShape,
  ink: Ink,
  style: { opacity?: number; hatched?: boolean; subject?: Subject } = {},
): Figure {
  const { opacity = 0.35, hatched, subject } = style;
  const about = (items: readonly unknown[]): { kind: string; ids: number[] } | undefined =>
    subject && { kind: subject.kind, ids: items.map(() => subject.id) };
  const { pieces, arcs, vertices } = shape;
  if (hasArea(shape)) {
    return [
      regions(pieces, ink, { opacity, hatched, ghost: 0.2, about: about(pieces) }),
      lines(arcs.map(along), ink, 3, { ghost: 0.3 }),
    ];
  }
  return [
    lines(arcs.map(along), ink, 7, { ghost: 0.35, about: about(arcs) }),
    dots(vertices, ink, arcs.length > 0 ? 16 : 38, { symbol: 'diamond', ghost: 0.45, about: about(vertices) }),
  ];
}

export const KIND_NAMES: Record<RegionKind, string> = {
  empty: 'nothing',
  point: 'one point',
  'antipodal-points': 'two antipodal points',
  arc: 'an arc',
  'great-circle': 'a great circle',
  lune: 'a lune',
  hemisphere: 'a hemisphere',
  polygon: 'a polygon',
};
