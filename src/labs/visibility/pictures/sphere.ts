import { hasArea, oppositeShape, type RegionShape } from '../../../core/hemispheres/region.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import { oppositeArc, pointOnArc } from '../../../core/sphere/arc.ts';
import { geodesicTriangles } from '../../../core/sphere/geodesic-grid.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { CountStep } from '../../../core/visibility/steps.ts';
import type { Best, CountResult } from '../../../scene/visibility/count.ts';
import { count } from '../../../stage/lab/phrase.ts';
import { shadedField } from '../../../stage/picture/sphere-field.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import {
  along,
  arc,
  circle,
  closed,
  crowding,
  dots,
  GLOBE,
  label,
  lines,
  merged,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { heat, hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { type CountShowing, directionHandle, setupOf, surfaceTerm, traceOf } from '../showing.ts';
import { ownerHint, ownerMarks } from './owners.ts';
import { stepMarks } from './steps.ts';
import { travelMarks } from './travel.ts';

const MOST_REGIONS = 40;
/** Shorter split edges have no room for their number. */
const NUMBERED_ARC = 0.2;

/** Every map is one coat of the same translucent ink, so depth of colour is depth of overlap. */
const mapMarks = lastOf((maps: CountResult['maps'], isMould: boolean, deepest: number) => {
  const shapes = maps.flatMap(({ shape }, surface) =>
    (isMould ? [shape, oppositeShape(shape)] : [shape]).map((each) => ({ ...each, surface })),
  );
  const gather = <Item>(itemsOf: (shape: RegionShape) => Item[]): { items: Item[]; ids: number[] } => ({
    items: shapes.flatMap(itemsOf),
    ids: shapes.flatMap((shape) => itemsOf(shape).map(() => shape.surface)),
  });
  const thin = crowding(5 * shapes.length, 0.25);
  const stroke = (isWide: boolean, width: number): Figure[number] => {
    const { items, ids } = gather((shape) => (hasArea(shape) === isWide ? shape.arcs : []));
    return lines(
      items.map(along),
      ids.map((surface) => hue(surface)),
      width,
      { ghost: shapes.length > 16 ? 0 : 0.15, about: { kind: 'surface', ids } },
    );
  };
  const points = gather((shape) => (shape.arcs.length === 0 ? shape.vertices : []));
  return {
    fill: regions(
      shapes.flatMap(({ pieces }) => pieces),
      heat(1),
      { opacity: Math.max(0.005, 1 - 0.42 ** (1 / Math.max(2, deepest))) },
    ),
    edges: [
      stroke(true, 2.8 * thin),
      stroke(false, 6 * thin),
      dots(
        points.items,
        points.ids.map((surface) => hue(surface)),
        24,
        { symbol: 'diamond', ghost: 0.35, about: { kind: 'surface', ids: points.ids } },
      ),
    ],
  };
});

const chosenMap = lastOf((maps: CountResult['maps'], selected: number, isMould: boolean): Figure => {
  const surface = Math.min(selected, maps.length - 1);
  const { shape } = maps[surface];
  const anchor = shape.arcs.length > 0 ? pointOnArc(shape.arcs[0], 0.5) : shape.vertices.at(0);
  return [
    ...(isMould ? [shape, oppositeShape(shape)] : [shape]).flatMap((each) =>
      regionMarks(each, 'second', { opacity: 0.1, subject: { kind: 'surface', id: surface } }),
    ),
    anchor && sphereLabel(anchor, surfaceTerm(surface).text),
  ];
});

const numberMarks = aheadPerObject('numbers', ({ splitEdges }: Best, isMould: boolean): Figure =>
  (isMould ? splitEdges.flatMap((edge) => [edge, { ...edge, arc: oppositeArc(edge.arc) }]) : splitEdges)
    .filter((edge) => edge.arc.angle > NUMBERED_ARC)
    .sort((a, b) => b.owners - a.owners)
    .slice(0, 300)
    .map((edge) => {
      const at = pointOnArc(edge.arc, 0.5);
      return label(at, String(edge.owners), { facing: at, centred: true });
    }),
);

const bestMarks = lastOf(({ solutions }: Best, isMould: boolean): Figure =>
  merged(
    solutions.slice(0, MOST_REGIONS).flatMap(({ shape, direction, clearance }, index) => {
      const subject = { kind: 'solution', id: index };
      if (!shape) return [];
      return [
        ...(isMould ? [shape, oppositeShape(shape)] : [shape]).flatMap((each) =>
          regionMarks(each, 'active', { opacity: 0.9, subject }),
        ),
        clearance > 0 && lines([circle(direction, clearance)], 'ink', 2, { ghost: 0 }),
        clearance > 0 && dots([direction], 'ink', 7),
      ];
    }),
  ),
);

const tessellationMarks = lastOf((depths: number[], frequency: number, deepest: number): Figure => {
  const triangles = geodesicTriangles(frequency);
  const inks = depths.map((depth) => heat(Math.min(1, depth / Math.max(1, deepest))));
  return [
    regions(triangles, inks, { about: { kind: 'sample' } }),
    frequency <= 16 &&
      lines(
        triangles.map((triangle) =>
          closed(triangle)
            .slice(1)
            .flatMap((to, k) => arc(triangle[k], to)),
        ),
        'muted',
        0.75,
        { ghost: 0, opacity: 0.4 },
      ),
  ];
});

export function spherePicture(showing: CountShowing, home: Vec3): Picture {
  const { scene, result, layers, dials } = showing;
  const { best, depths, depthField, minimum } = result;
  const setup = setupOf(result);
  const isMould = scene.machine === 'mould';
  const rotary = isRotary(scene.machine);
  const deepest = best.solutions[0].surfaces.length;
  const field = depthField && shadedField(depthField);
  const maps = field
    ? { fill: field.bands, edges: chosenMap(result.maps, dials.selected, isMould) }
    : mapMarks(result.maps, isMould, deepest);
  const byOwners = dials.fold > 0 && !rotary;
  const finished: Figure = [
    GLOBE,
    ...(byOwners
      ? ownerMarks(showing)
      : depths
        ? tessellationMarks(depths, scene.tessellation ?? 1, deepest)
        : [layers.depth && maps.fill]),
    ...maps.edges,
    ...(rotary
      ? travelMarks(
          scene,
          setup,
          setup.approaches.filter((approach) => !!approach),
        )
      : layers.best && !byOwners
        ? bestMarks(best, isMould)
        : []),
    result.faceBased?.euler !== 2 &&
      dots(result.faceBased?.swaps[0]?.crossings.slice(0, 1) ?? [], 'wrong', 40, { symbol: 'ring' }),
    minimum && dots([minimum.direction], 'wrong', 20, { symbol: 'cross' }),
    label(setup.direction, rotary ? 'axis' : 'd', { tone: 'strong' }),
    minimum && sphereLabel(minimum.direction, `least: ${minimum.count}`),
    ...(layers.numbers && result.maps.length <= 40 ? numberMarks(best, isMould) : []),
    directionHandle('Direction on the sphere', setup, 1),
  ];
  const during = lastOf((step: CountStep): Figure => [GLOBE, ...stepMarks(showing, step, maps.edges)]);
  return {
    id: 'sphere',
    title: depths && !byOwners ? 'The maps, sampled by tessellation' : 'The visibility maps',
    hint: byOwners
      ? ownerHint(showing)
      : `${rotary ? 'Amber: where the machine can point' : 'Amber: the best directions'}${field ? '. Click a surface for its map' : ''}`,
    content: 1.02,
    legend: () =>
      field && !depths && !byOwners && layers.depth
        ? { title: 'Maps that overlap (sampled)', ends: [count(field.least), count(field.most)] }
        : undefined,
    home,
    up: showing.up,
    draw({ step: index }) {
      const step = traceOf(showing).steps.at(index);
      return step ? during(step) : finished;
    },
  };
}
