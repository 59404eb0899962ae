import { addScaled, length, scale } from '../../../core/math/vec3.ts';
import { edgesOf, polarDual, type Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import { hueInks, MOST_LINES, onceRoomy, sampleOf } from '../../../stage/picture/field.ts';
import type { Dots, Figure } from '../../../stage/picture/figure.ts';
import { crowding, dots, faces, lines } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { asGlass } from '../../../stage/picture/model.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { pathsThrough } from '../../../stage/picture/strands.ts';

/** Whether the solid's edges wait for the zoom. Its vertices are then unseen, though they can be pointed at. */
export const isFine = (solid: Polyhedron): boolean => lookOf(solid).edges.length > MOST_LINES;

function vertexDots(solid: Polyhedron, size: number, style: Pick<Dots, 'ghost' | 'opacity'>): Dots {
  const { points, vertexHues } = lookOf(solid);
  return dots(points, hueInks(vertexHues), size, {
    about: { kind: 'vertex' },
    ...style,
    ...(isFine(solid) && { opacity: 0 }),
  });
}

export const opaque = perObject((solid: Polyhedron) => {
  const { polygons, faceHues } = lookOf(solid);
  return faces(polygons, hueInks(faceHues, 'tint'), 'solid', { about: { kind: 'face' } });
});

export const grey = perObject((solid: Polyhedron) => ({ ...opaque(solid), ink: 'solid' as const }));

export const wireframe = perObject((solid: Polyhedron): Figure => {
  const { edges, points } = lookOf(solid);
  const thin = crowding(points.length, 0.25);
  return [
    onceRoomy(lines(edges, 'ink', 2.2 * thin, { ghost: edges.length > 400 ? 0 : 0.14 })),
    vertexDots(solid, 10 * thin, { ghost: points.length > 150 ? 0 : 0.2 }),
  ];
});

export const clearHull = perObject((solid: Polyhedron): Figure => {
  const { edges, points } = lookOf(solid);
  const thin = crowding(4 * points.length, 0.3);
  return [
    asGlass({ ...opaque(solid), ink: 'tint-4' }),
    onceRoomy(lines(edges, 'accent', 1.8 * thin, { opacity: 0.6 * thin, ghost: 0 })),
    vertexDots(solid, 10 * thin, { ghost: 0, opacity: points.length > 150 ? 0 : 1 }),
  ];
});

/** The dual, at the size where its edges pass the solid's. Its faces and vertices trade colours with the solid's. */
export const dualMarks = aheadPerObject('dual', (solid: Polyhedron): Figure => {
  const { faceHues, vertexHues, edges } = lookOf(solid);
  const dual = polarDual(solid);
  const sample = sampleOf(edges);
  const midradius = sample.reduce((total, [a, b]) => total + length(addScaled(a, b, 1)) / 2, 0) / sample.length;
  const farthest = dual.reduce((most, point) => Math.max(most, length(point)), 0);
  const factor = Math.min(midradius ** 2 * lookOf(solid).radius, 1.2 / farthest);
  const points = dual.map((point) => scale(point, factor));
  const thin = crowding(points.length);
  const ends = edgesOf(solid).map((edge) => edge.faces);
  return [
    faces(pathsThrough(points, solid.facesAround), hueInks(vertexHues, 'tint'), 'solid', { about: { kind: 'vertex' } }),
    onceRoomy(lines(pathsThrough(points, ends), 'ink', 2.2 * thin, { ghost: 0 })),
    dots(points, hueInks(faceHues, 'mid'), 18 * thin, {
      symbol: 'diamond',
      about: { kind: 'face' },
      ghost: 0,
      opacity: isFine(solid) ? 0 : undefined,
    }),
  ];
});

/** The solid as a faint cage, around something shown inside it. */
export const cage = perObject((solid: Polyhedron): Figure => {
  const { edges, points } = lookOf(solid);
  const thin = crowding(2 * points.length, 0.25);
  return [
    onceRoomy(lines(edges, 'muted', 1.6 * thin, { opacity: 0.7, ghost: 0.15 })),
    vertexDots(solid, 9 * thin, { ghost: 0 }),
  ];
});
