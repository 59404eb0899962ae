import { extremeOfFace } from '../../../core/extreme/model.ts';
import { argmax } from '../../../core/math/lists.ts';
import { rotate } from '../../../core/math/rotation.ts';
import { addScaled, cross, dot, lerp, mean, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { edgesOf, type Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, circle, closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ExtremeShowing, momentAt } from '../showing.ts';

const ARROW = 0.55;

/** Leaves room for the arrows under the solid. */
const belowMiddle = (down: Vec3): Vec3 => scale(unit(down), 0.16);

const solidWithFace = lastOf((solid: Polyhedron, face: number): Figure => {
  const { polygons, edges } = lookOf(solid);
  return [
    faces(polygons, 'solid', 'solid'),
    faces([polygons[face]], 'right', 'decal', { opacity: 0.4 }),
    lines(edges, 'ink', 2, { ghost: 0.12 }),
    lines([closed(polygons[face])], 'right', 4.5, { ghost: 0.4 }),
  ];
});

const namedArrow = (from: Vec3, along: Vec3, name: string, ink: 'accent' | 'right'): Figure => [
  ...arrow(from, addScaled(from, along, ARROW), ink, 4),
  label(addScaled(from, along, ARROW), name, { tone: 'strong' }),
];

/** The face with the nearest normal, and any edge that leads down from its lowest vertex and so refutes Lemma 1. */
export function nearestFacePicture({ scene, result, up }: ExtremeShowing): Omit<Picture, 'id'> {
  const { model } = result;
  const { solid } = model;
  const { points, polygons } = lookOf(solid);
  return {
    title: 'The face with the nearest normal, from below',
    content: 1.2,
    centre: belowMiddle(scene.down),
    ...standing(up, [0.52, -0.82, -0.5]),
    draw(playhead) {
      const { pose, normal, visit, extreme } = momentAt(result, playhead);
      const middle = mean(polygons[visit.face]);
      const named = solid.faces[visit.face][extremeOfFace(model, visit.face, normal).corner];
      const isWrong = !extreme.includes(named);
      const downhill = solid.neighbours[named]
        .filter((other) => isWrong && dot(subtract(points[other], points[named]), normal) > 0)
        .map((other) => [points[named], points[other]]);
      const marks = [
        ...solidWithFace(solid, visit.face),
        ...namedArrow(middle, solid.normals[visit.face], 'nF', 'right'),
        ...namedArrow(middle, normal, 'nH', 'accent'),
        lines(downhill, 'wrong', 6, { ghost: 0.5 }),
        isWrong && dots([points[named]], 'wrong', 18, { ghost: 0.7 }),
        isWrong && label(points[named], 'lowest of F'),
        label(lerp(middle, polygons[visit.face][0], 0.45), 'F', { centred: true }),
        dots([points[extreme[0]]], 'active', 20, { ghost: 0.7 }),
        label(points[extreme[0]], 'lowest'),
      ];
      return [{ kind: 'group', pose, marks }];
    },
  };
}

/** Of the faces beside `face`, the one that is least turned to the ground, and the normal of the mirror between the two. */
function mirrorBeside(solid: Polyhedron, face: number, down: Vec3): { other: number; across: Vec3 } {
  const beside = edgesOf(solid).flatMap(({ faces: pair }) =>
    pair.includes(face) ? pair.filter((each) => each !== face) : [],
  );
  const other = beside[argmax(beside.length, (k) => -dot(solid.normals[beside[k]], down))];
  return { other, across: unit(subtract(solid.normals[face], solid.normals[other])) };
}

/** Why Lemma 1 holds on a regular solid: a vertex beyond the mirror has a lower image. */
export function mirrorPicture({ scene, result, up }: ExtremeShowing): Omit<Picture, 'id'> {
  const { solid } = result.model;
  const { polygons } = lookOf(solid);
  const start = momentAt(result, { time: 0, step: 0 });
  const first = mirrorBeside(solid, start.visit.face, start.normal).across;
  const edgeOn = addScaled(cross(first, start.normal), start.normal, 0.5);
  return {
    title: 'A mirror of the solid, from below',
    content: 1.2,
    centre: belowMiddle(scene.down),
    home: unit(rotate(start.pose, addScaled(edgeOn, first, -0.4))),
    up,
    draw(playhead) {
      const { pose, normal, visit } = momentAt(result, playhead);
      const { other, across } = mirrorBeside(solid, visit.face, normal);
      const beyond = polygons[other][argmax(polygons[other].length, (k) => -dot(polygons[other][k], across))];
      const image = addScaled(beyond, across, -2 * dot(beyond, across));
      const rim = circle(across).map((point) => scale(point, 1.15));
      const marks = [
        ...solidWithFace(solid, visit.face),
        faces([rim], 'second', 'flat', { opacity: 0.16 }),
        lines([rim], 'second', 3),
        ...namedArrow(scale(normal, 0.8), normal, 'nH', 'accent'),
        lines([[beyond, image]], 'active', 3, { dashed: true, ghost: 0.9 }),
        dots([beyond, image], 'active', 18, { ghost: 0.7 }),
        label(beyond, 'w', { tone: 'strong' }),
        label(image, 'w′', { tone: 'strong' }),
        label(mean(polygons[visit.face]), 'F', { centred: true }),
        label(mean(polygons[other]), 'G', { centred: true }),
      ];
      return [{ kind: 'group', pose, marks }];
    },
  };
}
