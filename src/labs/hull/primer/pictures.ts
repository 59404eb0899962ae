import { range } from '../../../core/math/lists.ts';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  length,
  negate,
  ORIGIN,
  scale,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import { rounded } from '../../../stage/handling/point-editing.ts';
import { diagramLayers } from '../../../stage/lab/diagrams.ts';
import { degrees } from '../../../stage/lab/phrase.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import {
  arc,
  arrow,
  cap,
  circle,
  dots,
  faces,
  GLOBE,
  label,
  lines,
  outline,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type HullShowing, MOST_LABELLED, pointTerm, unitsOf } from '../showing.ts';
import { facesWithNormals, solidMarks } from './solid.ts';

const NEGLIGIBLE = 1e-6;

/** Meridians and parallels, through which the centre can be seen. */
const WIRE_SPHERE = lines(
  [
    ...range(6).map((k) => circle([Math.cos((k * Math.PI) / 6), Math.sin((k * Math.PI) / 6), 0])),
    ...range(5).map((k) => circle([0, 0, 1], ((k + 1) * Math.PI) / 6)),
  ],
  'faint',
  1.2,
);

/** The pole of the great circle through two points, unless they are equal or antipodal. */
function poleOf(from: Vec3, to: Vec3 = from): Vec3 | undefined {
  const across = cross(from, to);
  return length(across) > NEGLIGIBLE ? unit(across) : undefined;
}

const hemisphere = (pole: Vec3, point: number): Figure => [
  regions(cap(pole), hue(point, 'mid'), { opacity: 0.4, ghost: 0 }),
  lines([circle(pole)], hue(point), 3, { ghost: 0.25, about: { kind: 'point', ids: [point] } }),
];

const segment = (from: Vec3, to: Vec3 = from): Figure => [
  poleOf(from, to) && lines([arc(from, to)], 'second', 5, { ghost: 0.3 }),
];

/** The pairs of faces that share an edge, and so two corners. */
function neighbours(normals: readonly Vec3[]): Vec3[][] {
  const polygons = facesWithNormals(normals);
  const shared = (a: Vec3[], b: Vec3[]): number => a.filter((p) => b.some((q) => distance(p, q) < NEGLIGIBLE)).length;
  return polygons.flatMap((polygon, face) =>
    polygons
      .slice(0, face)
      .flatMap((other, k) =>
        shared(polygon, other) > 1 && poleOf(normals[face], normals[k]) ? [arc(normals[face], normals[k])] : [],
      ),
  );
}

interface Topic {
  title: string;
  marks(points: readonly Vec3[], showing: HullShowing): Figure;
}

/** The figures of the opening lesson, by the layers that turn them on. */
const TOPICS: Record<string, Topic> = {
  directions: {
    title: 'Directions as points',
    marks: (points) => [
      WIRE_SPHERE,
      dots([ORIGIN], 'ink', 9),
      label(ORIGIN, 'centre', { tone: 'quiet' }),
      ...points.flatMap((point, k) => arrow(ORIGIN, scale(point, 0.96), hue(k), 4)),
      ...segment(points[0], points[1]),
      points.length > 1 &&
        label(unit(addScaled(points[0], points[1], 1 + NEGLIGIBLE)), degrees(angleBetween(points[0], points[1]), 0), {
          tone: 'strong',
        }),
    ],
  },
  'gauss-map': {
    title: 'The Gauss sphere',
    marks: (points) => [GLOBE, lines(neighbours(points), 'ink', 2.2, { ghost: 0.15 })],
  },
  'great-circle': {
    title: 'A great circle',
    marks([from, to]) {
      const pole = poleOf(from, to);
      return [
        WIRE_SPHERE,
        pole && faces([circle(pole).slice(1)], 'solid', 'flat', { opacity: 0.6 }),
        pole && lines([circle(pole)], 'ink', 2.2),
        ...segment(from, to),
        lines([[from, negate(from)]], 'muted', 1.5, { dashed: true }),
        dots([ORIGIN], 'ink', 9),
        label(ORIGIN, 'centre', { tone: 'quiet' }),
        dots([negate(from)], 'wrong', 15),
        label(negate(from), 'antipode'),
      ];
    },
  },
  hemisphere: { title: 'A hemisphere and its pole', marks: ([pole]) => [GLOBE, ...hemisphere(pole, 0)] },
  'hull-alone': {
    title: 'The spherical hull',
    marks(points, { result }) {
      const corners = result.corners.map((corner) => points[corner]);
      return [
        GLOBE,
        corners.length > 2 && regions([corners], 'accent', { opacity: 0.25 }),
        corners.length > 1 && lines([outline(corners)], 'accent', 4, { ghost: 0.3 }),
      ];
    },
  },
  hemispheres: { title: 'Each point with its hemisphere', marks: (points) => [GLOBE, ...points.flatMap(hemisphere)] },
  concurrent: {
    title: 'Points and their great circles',
    marks(points) {
      const pole = poleOf(points[0], points[1]);
      return [
        GLOBE,
        lines(
          points.map((point) => circle(point)),
          points.map((_, k) => hue(k)),
          3,
          { ghost: 0.15, about: { kind: 'point' } },
        ),
        pole && lines([circle(pole)], 'second', 4, { ghost: 0.2 }),
        pole && dots([pole, negate(pole)], 'second', 22, { symbol: 'diamond', ghost: 0.2 }),
        ...(pole ? [pole, negate(pole)].map((end) => sphereLabel(end, 'q', 'strong')) : []),
      ];
    },
  },
};

export const PRIMER_LAYERS = diagramLayers(TOPICS);

/** The pictures of the opening lesson, if a layer asks for one and the points are few. */
export function primerPictures(showing: HullShowing): Picture[] | undefined {
  const { scene, layers } = showing;
  const id = Object.keys(TOPICS).find((each) => layers[each]);
  if (!id || scene.points.length > MOST_LABELLED) return undefined;
  const points = unitsOf(scene.points);
  const names = points.map((_, point) => pointTerm(scene, point).text);
  const marks: Figure = [
    ...TOPICS[id].marks(points, showing),
    dots(
      points,
      points.map((_, point) => hue(point)),
      15,
      { about: { kind: 'point' }, ghost: 0 },
    ),
    ...points.map((at, point) => sphereLabel(at, names[point])),
    ...points.map((at, point): Figure[number] => ({
      kind: 'handle',
      name: `Point ${point}`,
      at,
      ink: hue(point),
      about: { kind: 'point', id: point },
      track: { radius: 1 },
      move: (to) => ({ points: scene.points.with(point, rounded(to)) }),
    })),
  ];
  const sphere: Picture = {
    id: 'sphere',
    title: TOPICS[id].title,
    hint: 'Drag a point, or turn the view',
    content: 1.06,
    home: USUAL_EYE,
    draw: () => marks,
  };
  if (id !== 'gauss-map') return [sphere];
  const solid = solidMarks(points, names);
  return [
    { id: 'solid', title: 'A convex polyhedron and its normals', content: 1.06, home: USUAL_EYE, draw: () => solid },
    sphere,
  ];
}
