import type { DrawnMesh, Relief } from '../../../core/geodesic/mesh/relief.ts';
import type { Spot } from '../../../core/geodesic/mesh/spots.ts';
import type { WaveStep } from '../../../core/geodesic/mesh/wavefront.ts';
import { fromFrame } from '../../../core/math/frame.ts';
import { range } from '../../../core/math/lists.ts';
import { addScaled, distance, lerp, pointAt, scale, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Bend, MeshResult } from '../../../scene/geodesic/mesh.ts';
import { hitMesh } from '../../../stage/handling/hits.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Figure, Handle, Ray, ValuedMesh } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { heat, HEAT_STEPS, hue, HUE_COUNT } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { packedPaths } from '../../../stage/picture/strands.ts';
import type { MeshShowing } from '../showing.ts';
import { edgeMarks, lengthText, lookOfTerrain, reliefIn, waveOf } from './look.ts';

const MOST_HANDLES = 12;
const CONTOURS = 22;
/** The far end of the shading stays light enough for the lines over it. */
const DEEPEST = 0.8;
const FAN_RADIUS = 0.17;
/** Ridges come in this many batches as the wave spreads. */
const RIDGE_BATCHES = 48;

/** The round number, 1, 2 or 5 times a power of ten, that is nearest. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((step) => value < 1.5 * step * power) ?? 10);
}

export const spacingOf = (result: MeshResult): number =>
  roundStep((reliefIn(result).farthest * result.terrain.frame.unit) / CONTOURS || 1) / result.terrain.frame.unit;

const HEATS = range(HEAT_STEPS + 1).map((step) => heat(step / HEAT_STEPS));
const TINTS = range(HUE_COUNT).map((source) => hue(source, 'tint'));

const inksOfVertices = aheadPerObject('inks', ({ owners, distances, farthest }: Relief, isShared: boolean) => {
  const picks = new Uint32Array(owners.length);
  for (let vertex = 0; vertex < picks.length; vertex++) {
    if (owners[vertex] < 0) continue;
    const share = (DEEPEST * distances[vertex]) / (farthest || 1) / (1 + 1e-6);
    picks[vertex] = 1 + (isShared ? owners[vertex] % HUE_COUNT : Math.round(share * HEAT_STEPS));
  }
  return { inks: ['solid' as const, ...(isShared ? TINTS : HEATS)], picks };
});

const valuedMesh = lastOf((fine: DrawnMesh, relief: Relief, isShared: boolean, spacing: number): ValuedMesh => ({
  positions: fine.positions,
  triangles: fine.triangles,
  values: relief.distances,
  spacing,
  ...inksOfVertices(relief, isShared),
}));

const ridgeMarks = aheadPerObject('ridges', (relief: Relief, radius: number, batches: number): Figure => {
  const { ridges, borders, farthest } = relief;
  const front = batches >= RIDGE_BATCHES ? Infinity : (farthest * batches) / RIDGE_BATCHES;
  const [red, black] = [ridges, borders].map(({ distances, ends }) => {
    const reached = range(2 * distances.length).filter((end) => !(distances[end >> 1] > front));
    return packedPaths(
      new Float64Array(ends).map((part) => part * (1 / radius)),
      Uint32Array.from(reached),
      2,
    );
  });
  const thin = crowding((ridges.distances.length + borders.distances.length) / 15, 0.35);
  return [lines(red, 'wrong', 2.6 * thin, { ghost: 0 }), lines(black, 'ink', 3.5, { ghost: 0 })];
});

/** The fan's triangles, cut round where they are long enough. */
function fanOf({ at, fan }: Bend, fit: (point: Vec3) => Vec3): Vec3[][] {
  const centre = fit(at);
  const within = (point: Vec3): Vec3 =>
    addScaled(centre, unit(subtract(point, centre)), Math.min(FAN_RADIUS, distance(point, centre)));
  return fan.map(([, from, to]) => [centre, ...range(9).map((k) => within(fit(lerp(from, to, k / 8))))]);
}

const routeMarks = perObject(({ terrain, routes }: MeshResult) => {
  const { fit } = lookOfTerrain(terrain);
  const shown = routes.slice(0, MOST_HANDLES);
  const bends = routes.at(0)?.bends ?? [];
  return {
    fans: faces(
      bends.flatMap((bend) => fanOf(bend, fit)),
      'active',
      'decal',
      { opacity: 0.6 },
    ),
    edges: lines(
      shown.slice(0, 1).flatMap(({ alongEdges }) => (alongEdges ? [alongEdges.points.map(fit)] : [])),
      'second',
      2.5,
      { dashed: true, ghost: 0.2 },
    ),
    paths: lines(
      shown.flatMap(({ trail }) => (trail ? [trail.points.map(fit)] : [])),
      'accent',
      5,
      { ghost: 0.3 },
    ),
    bends: dots(
      bends.map(({ at }) => fit(at)),
      'active',
      20 * crowding(6 * bends.length),
      { symbol: 'diamond', ghost: 0.4, about: { kind: 'bend' } },
    ),
  };
});

function stepMarks(step: WaveStep, { terrain }: MeshResult): Figure {
  const { fit } = lookOfTerrain(terrain);
  const made = step.made.map((ends) => ends.map(fit));
  const from = step.kind === 'vertex' ? [fit(pointAt(terrain.positions, step.vertex))] : step.ends.map(fit);
  return [
    step.kind === 'vertex' &&
      faces(
        made.map((ends) => [...from, ...ends]),
        'active',
        'decal',
        { opacity: 0.5 },
      ),
    step.kind === 'window'
      ? lines([from], 'second', 7, { ghost: 0.35 })
      : dots(from, 'active', 28, { symbol: 'diamond', ghost: 0.5 }),
    lines(made, 'active', 7, { ghost: 0.35 }),
    dots([...(step.kind === 'window' ? from : []), ...made.flat()], 'ink', 7),
  ];
}

function handlesOf({ scene, result }: MeshShowing, { positions, triangles }: ValuedMesh): Handle[] {
  const { terrain, sources, routes } = result;
  const { fit, radius, outsideOf } = lookOfTerrain(terrain);
  const inModel = (point: Vec3): Vec3 => fromFrame(terrain.frame, scale(point, radius));
  const track = { hit: (ray: Ray): Vec3 => hitMesh(ray, positions, triangles) };
  const handleAt = ({ at, triangle }: Spot): Pick<Handle, 'kind' | 'at' | 'facing' | 'track'> => ({
    kind: 'handle',
    at: fit(at),
    facing: outsideOf(triangle),
    track,
  });
  const given = scene.sources;
  return [
    ...sources.slice(0, MOST_HANDLES).map((spot, k): Handle => ({
      ...handleAt(spot),
      name: given ? `Source ${k}` : 'Source',
      ink: 'accent',
      about: { kind: 'source', id: k },
      move: (to) => (given ? { sources: given.with(k, inModel(to)) } : { source: inModel(to) }),
      remove: () => (given && given.length > 1 ? { sources: given.toSpliced(k, 1) } : undefined),
    })),
    ...routes.slice(0, MOST_HANDLES).map(({ target }, k): Handle => ({
      ...handleAt(target),
      name: k === 0 ? 'Target' : `Target ${k}`,
      ink: 'second',
      move: (to) => ({ targets: scene.targets.with(k, inModel(to)) }),
    })),
  ];
}

export function modelPicture(showing: MeshShowing): Picture {
  const { result, layers, up } = showing;
  const { terrain, sources, routes } = result;
  const { relief, trace } = waveOf(result);
  const { fit, radius, content, creases } = lookOfTerrain(terrain);
  const isShared = sources.length > 1;
  const mesh = valuedMesh(
    result.fine as DrawnMesh,
    relief,
    isShared,
    layers.contours ? spacingOf(result) : 4 * relief.farthest + 1,
  );
  const route = routeMarks(result);
  const ends: Figure = [
    dots(
      sources.slice(MOST_HANDLES).map(({ at }) => fit(at)),
      'accent',
      8,
    ),
    ...sources
      .slice(0, MOST_HANDLES)
      .map(({ at }, k) => label(fit(at), isShared ? `source ${k}` : 'source', { tone: 'strong' })),
    ...routes.slice(0, 1).map(({ target }) => label(fit(target.at), 'target', { tone: 'strong' })),
    ...handlesOf(showing, mesh),
  ];
  return {
    id: 'model',
    title: 'The mesh',
    hint: `${layers.contours ? `A contour every ${lengthText(result, mesh.spacing)}. ` : ''}${layers.ridges ? 'Red: ridges. ' : ''}${layers.fans ? 'Amber: saddles and their shadows' : ''}`,
    rasterOnly: true,
    content,
    ...standing(up, [0.42, -0.68, 0.6]),
    legend: () =>
      isShared
        ? undefined
        : {
            title: 'Distance',
            ends: ['0', lengthText(result, relief.farthest)],
            ramp: range(13).map((k) => heat((DEEPEST * k) / 12)),
          },
    draw({ time, step: index }) {
      const isDone = time >= relief.farthest;
      const step = isDone ? undefined : trace.steps[index - 1];
      const isAtStep = step?.distance === time;
      return [
        { kind: 'contoured', mesh, front: isDone ? Infinity : time },
        isDone && layers.fans && route.fans,
        (layers.triangles || isAtStep) && edgeMarks(terrain),
        creases,
        ...(layers.ridges ? ridgeMarks(relief, radius, Math.floor((RIDGE_BATCHES * time) / relief.farthest)) : []),
        ...(isAtStep ? stepMarks(step, result) : []),
        ...(isDone ? [layers.edges && route.edges, route.paths, layers.fans && route.bends] : []),
        ...ends,
      ];
    },
  };
}
