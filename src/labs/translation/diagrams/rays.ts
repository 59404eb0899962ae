// Why two rays a face find all of idom. Everything is drawn in the sweep's own axes.
import { argmax, cyclicPairs, range } from '../../../core/math/lists.ts';
import { area2, clip2, turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { mean, scale, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import type { TranslationStep } from '../../../core/translation/blocking.ts';
import { heightAt, type Plate, ringsOf, seenFrom } from '../../../core/translation/plates.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { pathsOfOwners } from '../../../stage/picture/runs.ts';
import { lookOfAssembly } from '../pictures/look.ts';
import { objectTerm } from '../showing.ts';

export type Query = Extract<TranslationStep, { kind: 'query' }>;

export type Detailed = TranslationResult & Required<Pick<TranslationResult, 'detail'>>;

export const queriesOf = ({ trace }: TranslationResult): Query[] => trace.steps.filter((step) => step.kind === 'query');

/** Draws a point of the sweep's axes as seen along d (1), or from the side (2). */
function viewOf({ assembly, viewpoint }: TranslationResult, axis: 1 | 2): (point: Vec3) => Vec3 {
  const { centre, radius } = lookOfAssembly(assembly);
  return (point) => {
    const fitted = scale(subtract(point, seenFrom(viewpoint, centre)), 1 / radius);
    return [fitted[0], fitted[axis], 0];
  };
}

/** A and B of the proof: the pair of idom with the most holes. */
function provedPair({ detail: { blockings, plates } }: Detailed): number[] {
  const pairs = blockings.filter(({ isImmediate }) => isImmediate).map(({ upper, lower }) => [upper, lower]);
  const ringCountOf = (pair: number[]): number =>
    plates.filter(({ owner }) => pair.includes(owner)).flatMap(ringsOf).length;
  return pairs.length > 0 ? pairs[argmax(pairs.length, (k) => ringCountOf(pairs[k]))] : [];
}

const PAIR_INKS: Ink[] = [hue(0), hue(3)];

/** Where the upright plane at `y` cuts a plate. */
function cutOf(plate: Plate, y: number): Vec3[][] {
  const ends = ringsOf(plate)
    .flatMap((ring) => cyclicPairs(ring))
    .filter(([a, b]) => a[1] > y !== b[1] > y)
    .map(([a, b]) => a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]))
    .sort((a, b) => a - b)
    .map((x): Vec3 => [x, y, heightAt(plate, x, y)]);
  return range(ends.length / 2).map((k) => ends.slice(2 * k, 2 * k + 2));
}

/** The faces cut through their middle: in their own colours, in grey with the rays, or with the proof's pair too. */
export function sidePicture(result: Detailed, shown: 'faces' | 'rays' | 'pair'): Picture {
  const { plates } = result.detail;
  const drawn = viewOf(result, 2);
  const queries = queriesOf(result);
  const [, level] = mean(queries.map(({ at }) => at));
  const pair = shown === 'pair' ? provedPair(result) : [];
  const cuts = plates.map((plate) => cutOf(plate, level).map((ends) => ends.map(drawn)));
  const rays = queries.flatMap(({ at, hit, way, plate }): Figure => {
    const from = drawn(at);
    const to: Vec3 =
      hit === undefined ? [from[0], 0.85 * way, 0] : drawn([at[0], at[1], heightAt(plates[hit], at[0], at[1])]);
    const isProved = pair.length === 0 || [plate, hit ?? plate].every((each) => pair.includes(plates[each].owner));
    const ink = isProved ? 'active' : 'muted';
    return [
      ...(hit === undefined
        ? [lines([[from, to]], 'faint', 2, { dashed: true })]
        : arrow(from, to, ink, isProved ? 4 : 2, 0.08)),
      dots([from], 'ink', 15, { symbol: 'diamond' }),
      way > 0 &&
        pair.includes(plates[plate].owner) &&
        label(from, 'ab'[pair.indexOf(plates[plate].owner)], { tone: 'strong' }),
    ];
  });
  const marks: Figure = [
    ...plates.flatMap(({ owner }, k): Figure => {
      const side = pair.indexOf(owner);
      const ink = shown === 'faces' ? hue(owner) : (PAIR_INKS[side] ?? 'muted');
      const name = shown === 'pair' ? 'AB'[side] : objectTerm(result.assembly, owner).text;
      const [x, y] = cuts[k].at(0)?.[0] ?? [];
      return [
        lines(cuts[k], ink, 7, { about: { kind: 'object', ids: cuts[k].map(() => owner) } }),
        !!name && x !== undefined && y !== undefined && label([x - 0.08, y, 0], name, { centred: true }),
      ];
    }),
    ...(shown === 'faces' ? [] : rays),
  ];
  return {
    id: 'side',
    title: 'Cut through the middle, with d upward',
    hint: shown === 'faces' ? 'A gap is a hole in the face' : 'A dashed ray hits nothing',
    content: [
      [-1, -0.85, 0],
      [0.95, 0.85, 0],
    ],
    draw: () => marks,
  };
}

/** The outlines with their representative points, or only those of the proof's pair, with their overlap. */
export function outlinesPicture(result: Detailed, isPair: boolean): Picture {
  const { plates } = result.detail;
  const drawn = viewOf(result, 1);
  const pair = isPair ? provedPair(result) : [];
  const isShown = ({ owner }: Plate): boolean => !isPair || pair.includes(owner);
  const { xyz, triangles } = lookOfAssembly(result.assembly);
  const [upper = [], lower = []] = pair.map((object) =>
    pathsOfOwners(xyz, triangles, [object]).items.map((triangle) => {
      const seen = triangle.map((corner) => seenFrom(result.viewpoint, corner)).map(([x, y]): Vec2 => [x, y]);
      return area2(seen) > 0 ? seen : seen.reverse();
    }),
  );
  const overlap = upper.flatMap((one) =>
    lower.map((other) => cyclicPairs(other).reduce((rest, [a, b]) => clip2(rest, (point) => turn2(a, b, point)), one)),
  );
  const fill = (polygons: Vec2[][], ink: Ink): Figure[number] =>
    faces(
      polygons.filter(({ length }) => length > 2).map((polygon) => polygon.map(([x, y]): Vec3 => [x, y, 0])),
      ink,
      'flat',
    );
  const outlines = plates.map((plate) => ringsOf(plate).map((ring) => closed(ring.map(([x, y]) => drawn([x, y, 0])))));
  const marks: Figure = [
    fill(lower, hue(3, 'tint')),
    fill(upper, hue(0, 'tint')),
    fill(overlap, hue(2, 'mid')),
    ...plates.map(
      (plate, k) => isShown(plate) && lines(outlines[k], PAIR_INKS[pair.indexOf(plate.owner)] ?? 'muted', 3),
    ),
    ...queriesOf(result)
      .filter(({ plate, way }) => way > 0 && isShown(plates[plate]))
      .flatMap(({ at, plate }) => [
        dots([drawn(at)], 'ink', 17, { symbol: 'diamond' }),
        isPair && label(drawn(at), 'ab'[pair.indexOf(plates[plate].owner)], { tone: 'strong' }),
      ]),
  ];
  const swatches = [
    { ink: hue(0, 'tint'), text: 'A alone' },
    { ink: hue(3, 'tint'), text: 'B alone' },
    { ink: hue(2, 'mid'), text: 'Overlap' },
  ];
  return {
    id: 'outlines',
    title: 'The shadows along d',
    content: outlines.flat(2),
    legend: () => (isPair ? { swatches } : undefined),
    draw: () => marks,
  };
}
