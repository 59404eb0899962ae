import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../core/math/input-error.ts';
import { range } from '../../core/math/lists.ts';
import { precisionOf } from '../../core/math/precision.ts';
import { distance } from '../../core/math/vec3.ts';
import { Relation } from '../../core/translation/relation.ts';
import { driftOf } from '../../core/translation/rounding.ts';
import { forAll, gridDirection, seeds } from '../../testing/arbitraries.ts';
import { disguises } from '../../testing/disguises.ts';
import { analysed, disguised, pointsOfPiece, touchingScene } from '../../testing/touching-scenes.ts';

const directions = fc.oneof(gridDirection(1), gridDirection(1), gridDirection(2));
const flags = fc.noBias(fc.boolean());
/** Up to this contact distance, in steps of the grid, no overlap of these scenes is narrow enough to count as touching. */
const FINE = 1e-3;

const names = (pairs) => pairs.map(String).sort();
const isCoarse = ({ warnings }) => warnings.some((warning) => warning.includes('too coarse'));

function penetratingIn({ warnings }) {
  const warning = warnings.find((each) => each.includes('pass through')) ?? '';
  return [...warning.matchAll(/(\d+) and (\d+)/g)].map(([, a, b]) => [Number(a), Number(b)]);
}

/** `order` gives each object's number in the brute force, whose relation lies between `least` and `most`. */
function expectAnswer(result, order, least, most) {
  const renamed = (pairs) => pairs.map((pair) => pair.map((object) => order[object]));
  const found = new Relation(order.length);
  for (const [upper, lower] of renamed(result.pairs)) found.add(upper, lower);
  const isKnown = (pair) => (result.method === 'sweep' ? found.implies(...pair) : found.has(...pair));
  expect(names(most)).toEqual(expect.arrayContaining(names(found.pairs())));
  expect(least.filter((pair) => !isKnown(pair))).toEqual([]);
  if (result.detail) {
    const shown = names(renamed(result.detail.blockings.map(({ upper, lower }) => [upper, lower])));
    expect(names(most)).toEqual(expect.arrayContaining(shown));
    expect(shown).toEqual(expect.arrayContaining(names(least)));
  }
  const { cycle } = result;
  if (cycle) {
    const links = renamed(cycle.map((object, k) => [object, cycle[(k + 1) % cycle.length]]));
    expect(names(most)).toEqual(expect.arrayContaining(names(links)));
  } else {
    const leaving = result.order.map((object) => order[object]);
    expect(leaving.toSorted()).toEqual(range(order.length));
    expect(least.filter(([upper, lower]) => leaving.indexOf(upper) > leaving.indexOf(lower))).toEqual([]);
  }
}

/** Whether the numbers show how much they were rounded. Where they do not, the scene is rightly taken as it stands. */
function showsRounding(pieces, direction, disguise) {
  const points = pieces.flatMap(pointsOfPiece);
  const { exactly, place } = disguise.placing(points);
  const { error } = precisionOf(points.map(place));
  const looksTyped = disguise.round(disguise.turn(direction)).every((part) => Number(part.toFixed(2)) === part);
  return !looksTyped && points.every((point) => distance(place(point), exactly(point)) <= error);
}

/** The contact distance that the points' and the direction's rounding call for, in steps of the grid. */
const coarsenessOf = ({ assembly: { contact, frame } }, { direction }, factor) =>
  ((contact + driftOf(direction, frame)) * frame.unit) / factor;

function answerOrRefusal(fields) {
  try {
    return analysed(fields, true);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

it('relates touching objects with whole corners as the brute force does, by either method, watched or not', () => {
  forAll([seeds, directions, flags], 60, (seed, direction, isWatched) => {
    const { pieces, edom } = touchingScene(seed, direction);
    for (const method of ['auto', 'general']) {
      const result = analysed({ objects: pieces, direction, method }, isWatched);
      expect(result.warnings).toEqual([]);
      expectAnswer(result, range(pieces.length), edom(), edom());
    }
  });
});

it('relates them alike when turned, moved, scaled, rounded and shuffled, or says that they are too coarse', () => {
  forAll([seeds, directions, disguises, flags], 100, (seed, direction, disguise, isWatched) => {
    const { pieces, edom } = touchingScene(seed, direction);
    const { fields, order, factor } = disguised(pieces, direction, disguise);
    if (!showsRounding(pieces, direction, disguise)) return answerOrRefusal(fields);
    for (const method of ['auto', 'general']) {
      const result = analysed({ ...fields, method }, isWatched);
      const contact = coarsenessOf(result, fields, factor);
      expect(penetratingIn(result)).toEqual([]);
      if (contact <= FINE) expect(result.warnings).toEqual([]);
      if (!isCoarse(result)) expectAnswer(result, order, edom(contact <= FINE ? 0 : 16 * contact), edom());
    }
  });
});

it('names exactly the objects that pass through each other, also in disguise', () => {
  forAll([seeds, directions, disguises], 50, (seed, direction, disguise) => {
    const { pieces, penetrating } = touchingScene(seed, direction, true);
    expect(names(penetratingIn(analysed({ objects: pieces, direction })))).toEqual(names(penetrating));
    const { fields, order, factor } = disguised(pieces, direction, disguise);
    if (!showsRounding(pieces, direction, disguise)) return answerOrRefusal(fields);
    const result = analysed(fields, true);
    const found = names(penetratingIn(result).map((pair) => pair.map((object) => order[object]).sort()));
    expect(names(penetrating)).toEqual(expect.arrayContaining(found));
    if (coarsenessOf(result, fields, factor) <= FINE) expect(found).toEqual(names(penetrating));
  });
});
