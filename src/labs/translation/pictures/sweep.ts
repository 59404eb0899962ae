import { range } from '../../../core/math/lists.ts';
import { ORIGIN, scale, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import type { TranslationStep } from '../../../core/translation/blocking.ts';
import { heightAt, ringsOf, seenFrom } from '../../../core/translation/plates.ts';
import { listOfSegments, type SweepSegment } from '../../../core/translation/sweep-segments.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { arrow, closed, crowding, dots, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { TranslationShowing } from '../showing.ts';
import { extentFrom, lookOfAssembly } from './look.ts';

type Query = Extract<TranslationStep, { kind: 'query' }>;

const TREE_ROW = -1.2;
const SECTION: Vec3[] = [
  [-1, TREE_ROW - 0.12, 0],
  [1, 1, 0],
];

const extentOf = aheadPerObject('sweep extent', ({ assembly, viewpoint }: TranslationResult) =>
  extentFrom(assembly, viewpoint),
);

/** The range tree of one set as a row of its segments by left end, with the nodes that a query reads. */
function treeMarks(
  members: readonly number[],
  { prefix, segment }: Query['searches'][number],
  set: number,
  isCut: (segment: number) => boolean,
): Figure {
  const xOf = (place: number): number => 2 * (place / members.length) - 1;
  const nodes: Vec3[][] = [];
  for (let node = prefix; node > 0; node -= node & -node) {
    const [from, to] = [xOf(node - (node & -node) + 0.1), xOf(node - 0.1)];
    nodes.push([
      [from, TREE_ROW + 0.05, 0],
      [from, TREE_ROW + 0.1, 0],
      [to, TREE_ROW + 0.1, 0],
      [to, TREE_ROW + 0.05, 0],
    ]);
  }
  const at = (place: number): Vec3 => [xOf(place + 0.5), TREE_ROW, 0];
  return [
    lines(nodes, 'ink', 2.5),
    dots(
      members.map((_, place) => at(place)),
      members.map((each) => (isCut(each) ? hue(set) : 'faint')),
      12 * crowding(members.length),
    ),
    segment !== undefined && dots([at(members.indexOf(segment))], 'active', 26, { symbol: 'ring' }),
    label([0, TREE_ROW - 0.12, 0], 'One set by left end, and the tree nodes searched', {
      centred: true,
      tone: 'quiet',
    }),
  ];
}

const segmentsIn = perObject(listOfSegments);

const sweepMarks = lastOf(
  ({ result, layers }: TranslationShowing, index: number): { plan: Figure; section: Figure } => {
    const { detail, trace, assembly, viewpoint } = result;
    if (!detail?.sweep) {
      const excuse =
        result.method === 'general' ? 'The general path ran, and it has no sweep' : 'Too many faces to step through';
      return { plan: [label(ORIGIN, excuse, { centred: true })], section: [] };
    }
    const { plates } = detail;
    const { outlines } = detail.sweep;
    const segments = segmentsIn(detail.sweep.segments);
    const { centre, radius } = lookOfAssembly(assembly);
    const fit = (x: number, y: number, z: number): Vec3 =>
      scale(subtract([x, y, z], seenFrom(viewpoint, centre)), 1 / radius);
    const onPlan = (x: number, y: number): Vec3 => [fit(x, y, 0)[0], fit(x, y, 0)[1], 0];
    const onSection = (x: number, z: number): Vec3 => [fit(x, 0, z)[0], fit(x, 0, z)[2], 0];
    const step = trace.steps.at(index);
    const past = trace.steps.slice(0, index + 1);
    const thin = crowding(plates.length);

    const rings = plates.flatMap((plate) =>
      ringsOf(plate).map((ring) => ({ owner: plate.owner, path: closed(ring.map(([x, y]) => onPlan(x, y))) })),
    );
    const plan: Figure = [
      lines(
        rings.map(({ path }) => path),
        rings.map(({ owner }) => (layers.sets ? 'muted' : hue(owner))),
        2.5 * thin,
        { about: { kind: 'object', ids: rings.map(({ owner }) => owner) } },
      ),
      dots(
        past.flatMap((each) => (each.kind === 'crossing' ? [onPlan(...each.at)] : [])),
        'ink',
        11 * thin,
        { symbol: 'cross' },
      ),
      dots(
        past.flatMap((each) => (each.kind === 'query' ? [onPlan(each.at[0], each.at[1])] : [])),
        'ink',
        12 * thin,
        { symbol: 'diamond' },
      ),
    ];
    if (!step || step.kind === 'crossing') {
      const idle = label(
        ORIGIN,
        step ? 'Crossings come first; then the plane sweeps' : 'The plane has passed every face',
        { centred: true, tone: 'quiet' },
      );
      return { plan: [...plan, step && dots([onPlan(...step.at)], 'active', 30, { symbol: 'ring' })], section: [idle] };
    }

    const { y } = step;
    const isOn = new Set<number>();
    for (const each of past) if (each.kind === 'insert') isOn.add(each.segment);
    for (const each of past.slice(0, -1)) if (each.kind === 'delete') isOn.delete(each.segment);
    const cut = [...isOn].map((segment) => segments[segment]);
    const endsOf = ({ left, right }: SweepSegment): number[] =>
      [left, right].map((side) => outlines.offsets[side] + outlines.slopes[outlines.classOf[side]] * y);
    const inSection = (segment: SweepSegment): Vec3[] =>
      endsOf(segment).map((x) => onSection(x, heightAt(plates[segment.plate], x, y)));
    const inks = cut.map(({ set }) => hue(set));
    const level = onPlan(0, y)[1];
    const onThePlan: Figure = [
      ...plan,
      lines(
        [
          [
            [-1.1, level, 0],
            [1.1, level, 0],
          ],
        ],
        'ink',
        2,
        { dashed: true },
      ),
      lines(
        cut.map((segment) => endsOf(segment).map((x) => onPlan(x, y))),
        'ink',
        4,
      ),
    ];
    const section: Figure = [
      lines(cut.map(inSection), inks, 5, {
        about: { kind: 'object', ids: cut.map(({ plate }) => plates[plate].owner) },
      }),
    ];
    if (step.kind !== 'query')
      return {
        plan: onThePlan,
        section: [...section, dots(inSection(segments[step.segment]), 'active', 22, { symbol: 'ring' })],
      };

    const [x, , z] = step.at;
    const from = onSection(x, z);
    const to: Vec3 = step.hit === undefined ? [from[0], step.way, 0] : onSection(x, heightAt(plates[step.hit], x, y));
    const answers = step.searches.flatMap(({ segment }) =>
      segment === undefined ? [] : [onSection(x, heightAt(plates[segments[segment].plate], x, y))],
    );
    const search =
      step.searches.find(({ segment }) => segment !== undefined && segments[segment].plate === step.hit) ??
      step.searches.reduce((a, b) => (b.prefix > a.prefix ? b : a));
    const members = range(segments.length)
      .filter((each) => segments[each].set === search.set)
      .sort((a, b) => outlines.offsets[segments[a].left] - outlines.offsets[segments[b].left]);
    return {
      plan: [...onThePlan, dots([onPlan(x, y)], 'active', 24, { symbol: 'diamond' })],
      section: [
        ...section,
        ...arrow(from, to, 'active', 3.5, 0.08),
        dots(answers, 'ink', 18, { symbol: 'ring' }),
        dots([from], 'active', 22, { symbol: 'diamond' }),
        ...(layers.sets ? [] : treeMarks(members, search, search.set, (segment) => isOn.has(segment))),
      ],
    };
  },
);

export const sweepPictures = (showing: TranslationShowing): Picture[] => [
  {
    id: 'plan',
    title: 'The projection, with the sweep plane',
    hint: 'Crosses: crossings. Diamonds: representative points',
    content: extentOf(showing.result),
    draw: ({ step }) => sweepMarks(showing, step).plan,
  },
  {
    id: 'section',
    title: 'In the sweep plane, with d upward',
    hint: 'Each set of parallel segments has one colour',
    content: SECTION,
    centre: [0, -0.17, 0],
    draw: ({ step }) => sweepMarks(showing, step).section,
  },
];
