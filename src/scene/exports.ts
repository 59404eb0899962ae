import { type Frame, fromFrame } from '../core/math/frame.ts';
import { InputError } from '../core/math/input-error.ts';
import { range } from '../core/math/lists.ts';
import { ascending } from '../core/math/scalar.ts';
import { pointAt, type Vec3 } from '../core/math/vec3.ts';
import { type Mesh, pointsOf } from '../core/polyhedron/mesh.ts';
import type { Polyhedron } from '../core/polyhedron/polyhedron.ts';
import { listOfFaces } from '../core/translation/face-table.ts';
import { trianglesOfFace } from '../core/translation/faces.ts';
import { type Row, writeCsv, writeOff } from '../formats/write.ts';
import type { ExtremeResult } from './extreme/solver.ts';
import { distancesAsCsv, distancesAsPly, pathsAsObj } from './geodesic/exports.ts';
import type { GeodesicResult } from './geodesic/solver.ts';
import type { HullScene } from './hull/schema.ts';
import { namesOfVertices } from './names.ts';
import type { LabName, Scene } from './schemas.ts';
import type { ListedMesh } from './shape.ts';
import { type Answer, answerOf, solverOf } from './solve.ts';
import { type Result, Workspace } from './solver.ts';
import type { TranslationResult } from './translation/solver.ts';
import type { ReachAnswer } from './visibility/reach-answer.ts';
import type { VisibilityResult } from './visibility/solver.ts';
import { cellsAsGeoJson, cellTable } from './voronoi/cell-exports.ts';
import type { VoronoiResult } from './voronoi/solver.ts';

/** The end of a saved file's name. Every lab has the first three. */
export type DataFormat =
  'result.json' | 'result.csv' | 'shape.off' | 'cells.geojson' | 'distances.csv' | 'distances.ply' | 'paths.obj';

const xyz = ([x, y, z]: Vec3): Row => ({ x, y, z });

function reachTable({
  direction,
  undercut,
  area,
  cavity,
  core,
  undrafted,
  slides,
  setups,
  left,
}: ReachAnswer): [string[], Row[]] {
  const approaches = (slides ?? setups ?? []).map((each, k) => ({
    zone: `${slides ? 'slide' : 'set-up'} ${k + 1}`,
    share: each.adds,
    ...xyz(each.direction),
  }));
  const rows = [
    { zone: 'undercut', share: undercut, ...xyz(direction) },
    ...Object.entries({ cavity, core, undrafted }).map(([zone, share]) => ({ zone, share })),
    ...approaches,
    { zone: 'left', share: left },
  ];
  return [
    ['zone', 'share', 'area', 'x', 'y', 'z'],
    rows.flatMap((row) => (row.share === undefined ? [] : [{ ...row, area: row.share * area }])),
  ];
}

const TABLES: {
  [Lab in LabName]: (answer: Answer<Lab>, scene: Scene & { lab: Lab }) => [columns: string[], rows: Row[]];
} = {
  extreme: ({ sequence, pieces }, { shape }) => {
    if (pieces)
      return [['from', 'to', 'first', 'last', 'face', 'sense', 'edges'], pieces.map((piece) => ({ ...piece }))];
    const vertices = [...new Set(sequence.flatMap((span) => span.vertices))].sort(ascending);
    const given = namesOfVertices(shape, vertices);
    const names = new Map(vertices.map((vertex, k) => [vertex, given?.[k]]));
    return [
      ['from', 'to', 'vertices', ...(given ? ['names'] : [])],
      sequence.map((span) => ({ ...span, names: span.vertices.map((vertex) => names.get(vertex)).join('; ') })),
    ];
  },
  voronoi: cellTable,
  hull: ({ corners, intersection: { vertices } }, { names }) => [
    ['hull corner', ...(names ? ['name'] : []), 'intersection x', 'intersection y', 'intersection z'],
    range(Math.max(corners.length, vertices.length)).map((k) => {
      const [x, y, z] = vertices[k] ?? [];
      return {
        'hull corner': corners[k],
        name: names?.[corners[k]],
        'intersection x': x,
        'intersection y': y,
        'intersection z': z,
      };
    }),
  ],
  visibility: ({ solutions, reach }) =>
    reach
      ? reachTable(reach)
      : [
          ['x', 'y', 'z', 'clearance', 'surfaces'],
          solutions.map(({ direction, clearance, surfaces }) => ({ ...xyz(direction), clearance, surfaces })),
        ],
  geodesic: ({ paths, lengths }) => [
    ['target', 'length', 'x', 'y', 'z'],
    lengths?.map((length, target) => ({ target, length })) ??
      paths.flatMap(({ length, points }, target) => points.map((point) => ({ target, length, ...xyz(point) }))),
  ],
  translation: ({ order, cycle = [], names, plan }) => {
    const namesOf = (objects: number[]): string => objects.map((object) => names?.[object] ?? object).join('; ');
    if (plan) {
      const moves = plan.moves.map(({ objects, direction }, k) => ({
        step: k + 1,
        objects,
        names: namesOf(objects),
        ...xyz(direction),
      }));
      const locks = plan.locked.map((objects) => ({ step: 'locked', objects, names: namesOf(objects) }));
      return [
        ['step', 'objects', 'names', 'x', 'y', 'z'],
        [...moves, ...locks],
      ];
    }
    const place = order ? 'place in order' : 'place in cycle';
    return [
      [place, 'object', ...(names ? ['name'] : [])],
      (order ?? cycle).map((object, k) => ({ [place]: k, object, name: names?.[object] })),
    ];
  },
};

const ofSolid = ({ vertices, faces, frame }: Polyhedron): ListedMesh => ({
  vertices: vertices.map((vertex) => fromFrame(frame, vertex)),
  faces,
});

const inThrees = (indices: ArrayLike<number>): (readonly number[])[] =>
  range(indices.length / 3).map((k) => pointAt(indices, k));

const ofMesh = (mesh: Mesh & { frame: Frame }): ListedMesh => ({
  vertices: pointsOf(mesh).map((point) => fromFrame(mesh.frame, point)),
  faces: inThrees(mesh.triangles),
});

/** The shape as each lab has it: the hull, the mended part, or the points. */
const SHAPES: Record<LabName, (result: never, scene: never) => ListedMesh> = {
  extreme: ({ model: { solid }, hullFrame }: ExtremeResult, { stretch }: Scene & { lab: 'extreme' }) => {
    // A stretched solid is built from the working coordinates of the plain one.
    const { vertices, faces } = ofSolid(solid);
    if (stretch.every((factor) => factor === 1)) return { vertices, faces };
    return { vertices: vertices.map((vertex) => fromFrame(hullFrame, vertex)), faces };
  },
  voronoi: ({ construction: { diagram } }: VoronoiResult) => ({
    vertices: range(diagram.sites.length / 3).map((site) => pointAt(diagram.sites, site)),
    faces: diagram.kind === 'hull' ? inThrees(diagram.hull.corners) : [],
  }),
  hull: (_: Result, { points }: HullScene) => ({ vertices: points, faces: [] }),
  visibility: ({ part }: VisibilityResult) => {
    if (!part) throw new InputError('This scene has Gauss maps and no part, so there is no shape to save.');
    return ofMesh(part);
  },
  geodesic: (result: GeodesicResult) => ('terrain' in result ? ofMesh(result.terrain) : ofSolid(result.own)),
  translation: ({ assembly: { faces, frame } }: TranslationResult) => {
    const polygons = listOfFaces(faces).flatMap((face) =>
      face.rings.length === 1 ? face.rings : trianglesOfFace(face),
    );
    let used = 0;
    return {
      vertices: polygons.flat().map((point) => fromFrame(frame, point)),
      faces: polygons.map((polygon) => polygon.map(() => used++)),
    };
  },
};

/** A scene's answer as the command gives it, its main list as a table, its shape, or its cells as a map. */
export function exportData(scene: Scene, format: DataFormat): string {
  if (scene.lab === 'geodesic') {
    if (format === 'distances.csv') return distancesAsCsv(scene);
    if (format === 'distances.ply') return distancesAsPly(scene);
    if (format === 'paths.obj') return pathsAsObj(scene);
  }
  const result = solverOf(scene.lab).analyse(scene, new Workspace(false));
  if (format === 'shape.off') {
    const { vertices, faces } = SHAPES[scene.lab](result as never, scene as never);
    return writeOff(vertices, faces);
  }
  if (format === 'cells.geojson') {
    if (scene.lab !== 'voronoi') throw new InputError('Only the Voronoi lab has cells to save as GeoJSON.');
    return cellsAsGeoJson((result as VoronoiResult).construction.diagram, scene);
  }
  const answer = answerOf(scene, result);
  return format === 'result.json'
    ? `${JSON.stringify(answer)}\n`
    : writeCsv(...TABLES[scene.lab](answer as never, scene as never));
}
