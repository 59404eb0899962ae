import { add, angleBetween, areaVector, length, mean, scale, unit } from '../../../core/math/vec3.ts';
import { edgesOf, polarDual, type Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Outlook } from '../../../stage/picture/globe.ts';
import {
  circle,
  closed,
  dots,
  faces,
  GLOBE,
  label,
  lines,
  outline,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { joins } from '../pictures/strokes.ts';
import { diagramLook } from '../showing.ts';
import { foremost, type Proof, still } from './proof.ts';

/** The vertex most in view, the faces round it, and one of those. They are followed from picture to picture. */
function followed(solid: Polyhedron, outlook: Outlook): { vertex: number; ring: number[]; face: number } {
  const vertex = foremost(lookOf(solid).points, outlook);
  const ring = solid.facesAround[vertex];
  return {
    vertex,
    ring,
    face: ring[
      foremost(
        ring.map((face) => solid.normals[face]),
        outlook,
      )
    ],
  };
}

export const primalPicture: Proof = ({ result }, outlook) => {
  const solid = result.construction.kim?.solid;
  if (!solid) return undefined;
  const { points, polygons, edges } = lookOf(solid);
  const { vertex, face } = followed(solid, outlook);
  return still('The polyhedron', outlook, [
    faces(polygons, 'solid', 'solid'),
    faces([polygons[face]], 'right', 'decal', { opacity: 0.4 }),
    lines(edges, 'ink', 2, { ghost: 0.12 }),
    lines([closed(polygons[face])], 'right', 5),
    dots([points[vertex]], 'active', 26),
    label(points[vertex], 'v', { tone: 'strong' }),
    label(mean(polygons[face]), 'F', { tone: 'strong', centred: true }),
  ]);
};

export const dualPicture: Proof = ({ result }, outlook) => {
  const solid = result.construction.kim?.solid;
  if (!solid) return undefined;
  const dual = polarDual(solid);
  const reach = dual.reduce((most, point) => Math.max(most, length(point)), 0);
  const points = dual.map((point) => scale(point, 1 / reach));
  const polygons = solid.facesAround.map((ring) => ring.map((face) => points[face]));
  const edges = edgesOf(solid).map((edge) => edge.faces.map((face) => points[face]));
  const { vertex, face } = followed(solid, outlook);
  return still('Its polar dual', outlook, [
    faces(polygons, 'solid', 'solid'),
    faces([polygons[vertex]], 'active', 'decal', { opacity: 0.5 }),
    lines(edges, 'ink', 2, { ghost: 0.12 }),
    lines([closed(polygons[vertex])], 'active', 5),
    dots([points[face]], 'right', 26),
    label(points[face], 'F*', { tone: 'strong' }),
    label(mean(polygons[vertex]), 'v*', { tone: 'strong', centred: true }),
  ]);
};

export const ringsPicture: Proof = ({ result }, outlook) => {
  const solid = result.construction.kim?.solid;
  if (!solid) return undefined;
  const { normals } = solid;
  const { ring, face } = followed(solid, outlook);
  const corners = ring.map((each) => normals[each]);
  return still('The dual, projected on the sphere', outlook, [
    GLOBE,
    regions([corners], 'active', { opacity: 0.4 }),
    lines(
      joins(
        result.construction.diagram,
        edgesOf(solid).map((edge) => edge.faces),
      ),
      'ink',
      2.5,
      { ghost: 0.12 },
    ),
    lines([outline(corners)], 'active', 5),
    dots(normals, 'ink', 12),
    dots([normals[face]], 'right', 26),
    sphereLabel(normals[face], 'nF', 'strong'),
  ]);
};

/** The repair's first flip: the circle of one triangle holds the far corner of the other. */
export const flipPicture: Proof = ({ result: { construction } }, outlook) => {
  const flip = construction.trace.steps.find((step) => step.kind === 'flip');
  if (!flip) return undefined;
  const { sites } = diagramLook(construction);
  const named = [...flip.from, ...flip.to].map((site) => sites[site]);
  const [a, b, c, d] = named;
  const centre = unit(areaVector([a, b, c]));
  return still('One flip', { ...outlook, home: unit(add(a, b)) }, [
    GLOBE,
    lines([circle(centre, angleBetween(centre, a))], 'active', 3.5),
    lines([outline([a, d, b, c])], 'ink', 2.5),
    lines(joins(construction.diagram, [flip.from]), 'wrong', 5, { dashed: true }),
    lines(joins(construction.diagram, [flip.to]), 'right', 5),
    dots(named, 'ink', 14),
    ...named.map((at, k) => sphereLabel(at, 'abcd'[k], 'strong')),
  ]);
};
