// Shortest paths over a mesh itself.
import { trailToAny } from '../../core/geodesic/mesh/corridor.ts';
import { type EdgeRoute, edgeRoutesFrom } from '../../core/geodesic/mesh/edge-routes.ts';
import type { Field } from '../../core/geodesic/mesh/field.ts';
import { type DrawnMesh, fineMeshOf, type Relief, reliefOf, withinUnitBall } from '../../core/geodesic/mesh/relief.ts';
import { eachShadow } from '../../core/geodesic/mesh/shadow.ts';
import { locatorOf, pointOnEdge, type Spot, trianglesUnder } from '../../core/geodesic/mesh/spots.ts';
import { type Strip, stripOf } from '../../core/geodesic/mesh/strip.ts';
import { PLAIN, prepareTerrain, type Terrain } from '../../core/geodesic/mesh/terrain.ts';
import { type Trail, trailTo } from '../../core/geodesic/mesh/trails.ts';
import { spreadFrom, type WaveStep } from '../../core/geodesic/mesh/wavefront.ts';
import { fromFrame, toFrame } from '../../core/math/frame.ts';
import { InputError } from '../../core/math/input-error.ts';
import { pointAt, type Vec3 } from '../../core/math/vec3.ts';
import type { Mesh } from '../../core/polyhedron/mesh.ts';
import { meshOfShape, precisionOfShape, type Shape, triangleCountOf, unitOfShape } from '../shape.ts';
import type { Result, Trace, Workspace } from '../solver.ts';
import { type MeshAnswer, routesTo } from './answer.ts';
import { type GeodesicScene, sourcesOf } from './schema.ts';

const MAX_TRIANGLES = 2_000_000;
const TRACED_STEPS = 600;
/** The app keeps this many windows, in about 200 MB, so that a target can be moved without any wave. */
const SPARE_WINDOWS = 4_000_000;
/** With more triangles than this, those would cover too little to be worth keeping. */
const MOST_WITH_SPARES = 200_000;
/** Up to this many targets whose windows were not kept get a narrow wave each. More share a whole one. */
const MOST_CORRIDORS = 16;

/** A vertex where a path bends, and the fan of directions in its shadow, as triangles from it. */
export interface Bend {
  vertex: number;
  at: Vec3;
  distance: number;
  fan: Vec3[][];
}

export interface MeshRoute {
  target: Spot;
  trail?: Trail;
  bends: Bend[];
  alongEdges?: EdgeRoute;
}

/** Its points are in the working coordinates of the terrain. */
export interface MeshResult extends Result {
  terrain: Pick<Terrain, 'frame' | 'positions' | 'triangles' | 'cycles' | 'angles'>;
  sources: Spot[];
  routes: MeshRoute[];
  windowCount: number;
  /** The rest is only for the app. */
  fine?: DrawnMesh;
  wave?: { relief: Relief; trace: Trace<WaveStep> };
  strip?: Strip;
}

/** A caller who has `meshOfShape` gives it as `mesh`. */
export function terrainOf(shape: Shape, mesh?: Mesh): Terrain {
  const count = 'faces' in shape ? triangleCountOf(shape) : 0;
  if (count > MAX_TRIANGLES) {
    throw new InputError(
      `The mesh has ${count.toLocaleString('en')} triangles, and the limit for paths over it is ${MAX_TRIANGLES.toLocaleString('en')}. Export a coarser model.`,
    );
  }
  return prepareTerrain(mesh ?? meshOfShape(shape), precisionOfShape(shape));
}

function noticesOf({ oddities }: Terrain, unreached: readonly number[]): string[] {
  const some = (count: number, one: string, many: string): string[] =>
    count === 0 ? [] : [`${count.toLocaleString('en')} ${count === 1 ? one : many}`];
  const sentence = (start: string, parts: string[], end: string = ''): string[] =>
    parts.length > 0 ? [`${start}${parts.join(', ')}.${end}`] : [];
  return [
    ...sentence('The mesh was mended: ', [
      ...some(oddities.welded, 'repeated vertex welded', 'repeated vertices welded'),
      ...some(oddities.collapsed, 'collapsed triangle left out', 'collapsed triangles left out'),
      ...some(oddities.repeated, 'repeated triangle left out', 'repeated triangles left out'),
    ]),
    ...sentence(
      'The mesh is not a manifold: it has ',
      [
        ...some(oddities.sharedEdges, 'edge with more than two triangles', 'edges with more than two triangles'),
        ...some(oddities.pinches, 'vertex where sheets touch', 'vertices where sheets touch'),
      ],
      ' Paths may cross there.',
    ),
    ...sentence(
      `No path reaches ${unreached.length === 1 ? 'target' : 'targets'} `,
      [...unreached.slice(0, 8).map(String), ...some(Math.max(0, unreached.length - 8), 'more', 'more')],
      ` The mesh has ${oddities.bodies.toLocaleString('en')} separate bodies.`,
    ),
  ];
}

function bendsOf(field: Field, { vertices }: Trail): Bend[] {
  const { terrain } = field;
  return vertices
    .slice(1, -1)
    .filter((vertex) => vertex >= 0 && terrain.kinds[vertex] !== PLAIN)
    .map((vertex) => {
      const bend: Bend = { vertex, at: pointAt(terrain.positions, vertex), distance: field.distances[vertex], fan: [] };
      eachShadow(field, vertex, (edge, ...ends) =>
        bend.fan.push([bend.at, ...ends.map((x) => pointOnEdge(terrain, edge, x))]),
      );
      return bend;
    });
}

export function solveMesh(scene: GeodesicScene, workspace: Workspace): MeshResult {
  const { shape } = scene;
  const onProgress = workspace.progress;
  const { terrain, plain, locate } = workspace.stage('Mending the mesh', [shape], () => {
    const whole = terrainOf(shape);
    const { frame, positions, triangles, cycles, angles } = whole;
    return { terrain: whole, plain: { frame, positions, triangles, cycles, angles }, locate: locatorOf(whole) };
  });
  const place = (points: readonly Vec3[]): Spot[] => locate(points.map((point) => toFrame(terrain.frame, point)));
  const sources = workspace.stage('Placing the sources', [terrain, scene.source, scene.sources], () =>
    place(sourcesOf(scene)),
  );
  const targets = workspace.stage('Placing the targets', [terrain, scene.targets], () => place(scene.targets));

  const fine = workspace.watched
    ? workspace.stage('Refining the picture', [terrain], () => {
        const mesh = fineMeshOf(terrain);
        return { mesh, drawn: withinUnitBall(mesh) };
      })
    : undefined;
  const whole =
    fine &&
    workspace.stage('Spreading the wavefront', [sources], () => {
      const [trace, listen] = workspace.trace<WaveStep>(TRACED_STEPS);
      const wanted = trianglesUnder(terrain, targets);
      for (const triangle of fine.mesh.homes) wanted[triangle] = 1;
      const field = spreadFrom(terrain, sources, {
        wanted,
        spare: terrain.triangles.length / 3 > MOST_WITH_SPARES ? 0 : SPARE_WINDOWS,
        listen,
        stepCount: TRACED_STEPS + 1,
        onProgress,
      });
      return { field, wanted, wave: { relief: reliefOf(field, fine.mesh), trace } };
    });
  const isKept = (spot: Spot): boolean => !!whole && (whole.wanted[spot.triangle] === 1 || whole.field.covers(spot));
  const field =
    whole && targets.filter((spot) => !isKept(spot)).length <= MOST_CORRIDORS
      ? whole.field
      : workspace.stage('Spreading the wavefront to the targets', [sources, targets], () =>
          spreadFrom(terrain, sources, {
            until: targets,
            wanted: trianglesUnder(terrain, targets),
            onProgress,
          }),
        );
  const alongEdges = workspace.stage('Following the edges', [sources], () => edgeRoutesFrom(terrain, sources));
  const routeTo = (target: Spot): MeshRoute => {
    const trail = field === whole?.field && !isKept(target) ? trailToAny(field, target) : trailTo(field, target);
    return { target, trail, bends: trail ? bendsOf(field, trail) : [], alongEdges: alongEdges(target) };
  };
  const routes = workspace.stage('Finding the paths', [field, targets], () =>
    routesTo(targets, routeTo, ({ trail }) => trail?.points.length ?? 0, workspace),
  );
  const shown = routes.at(0)?.trail;
  return {
    terrain: plain,
    sources,
    routes,
    windowCount: (whole?.field ?? field).windowCount,
    fine: fine?.drawn,
    wave: whole?.wave,
    strip: fine && shown && stripOf(terrain, shown),
    precision: terrain.frame.precision,
    unit: unitOfShape(shape),
    warnings: noticesOf(
      terrain,
      [...routes.keys()].filter((k) => !routes[k].trail),
    ),
  };
}

export function meshAnswer({ terrain: { frame }, routes, windowCount }: MeshResult): MeshAnswer {
  const paths = routes.map(({ trail, bends, alongEdges }) => ({
    length: trail ? trail.length * frame.unit : null,
    points: trail?.points.map((point) => fromFrame(frame, point)) ?? [],
    source: trail?.source ?? null,
    bends: bends.map(({ at }) => fromFrame(frame, at)),
    alongEdges: alongEdges ? alongEdges.length * frame.unit : null,
  }));
  return { paths, windowCount };
}
