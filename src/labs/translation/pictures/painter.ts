import { range } from '../../../core/math/lists.ts';
import { dotAt, seenAlong } from '../../../core/math/packed-vectors.ts';
import { add, flatten, pointAt, subtract, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { ahead, aheadPerObject } from '../../../stage/picture/ahead.ts';
import type { Faces } from '../../../stage/picture/figure.ts';
import { faces } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { hue, HUE_COUNT, type Ink } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { packedInks, packedPaths } from '../../../stage/picture/strands.ts';
import { MOST_PAINTING_STEPS, type TranslationShowing } from '../showing.ts';
import { lookOfAssembly, MOST_OUTLINED, outlineSize, sidesOfFace } from './look.ts';
import { extentAlongD, uprightView } from './scene.ts';

/** The polygons are cut into marks, so that a step builds only the last: at most so many, and none shorter than so. */
const [MOST_MARKS, SHORTEST_MARK] = [32, 1000];

/** The faces from back to front, by the computed order and by the depth of their centres. Faces in a cycle go first in the former. */
export const paintingOrders = aheadPerObject(
  'painting orders',
  ({ assembly, viewpoint, painting }: TranslationResult): Uint32Array[] => {
    const { count, points, corners, firstCorner, firstRing, isSolid, normals } = assembly.faces;
    const up = flatten([viewpoint.up]);
    const [depths, centre] = [new Float64Array(count), new Float64Array(3)];
    for (let face = 0; face < count; face++) {
      const [from, to] = [firstCorner[firstRing[face]], firstCorner[firstRing[face] + 1]];
      for (let axis = 0; axis < 3; axis++) {
        let total = 0;
        for (let k = from; k < to; k++) total += points[3 * corners[k] + axis];
        centre[axis] = total * (1 / (to - from));
      }
      depths[face] = dotAt(centre, 0, up, 0);
    }
    const byDepth = range(count)
      .filter((face) => !isSolid[face] || dotAt(normals, face, up, 0) > 0)
      .sort((a, b) => depths[a] - depths[b]);
    const ordered = new Set(painting?.order);
    const computed = [...byDepth.filter((face) => !ordered.has(face)), ...[...ordered].reverse()];
    return [new Uint32Array(computed), new Uint32Array(byDepth)];
  },
);

/** Where it is more than one, fine meshes lose their outlines, and nothing can be pointed at. */
export const facesPerStep = (result: TranslationResult): number =>
  Math.max(1, Math.ceil(paintingOrders(result)[0].length / MOST_PAINTING_STEPS));

/** Outlines must be painted in their turn too, so they are thin polygons. */
function stroke(from: Vec3, to: Vec3, width: number): Vec3[] {
  const [x, y] = unit(subtract(to, from).with(2, 0) as unknown as Vec3);
  const aside: Vec3 = [-y * width, x * width, 0];
  return [add(from, aside), subtract(from, aside), subtract(to, aside), add(to, aside)];
}

const INKS: Ink[] = [...range(HUE_COUNT).map((k) => hue(k, 'mid')), ...range(HUE_COUNT).map((k) => hue(k)), 'ink'];

/** The polygons that paint faces in some order. */
interface Coats {
  xyz: Float64Array;
  picks: Uint32Array;
  /** Of each polygon: its first pick, its place in `INKS` and its object. */
  starts: Uint32Array;
  inks: Uint32Array;
  ids: Uint32Array;
  /** How many polygons paint the first k faces. */
  totals: Uint32Array;
}

function coatsOf(result: TranslationResult, order: Uint32Array): Coats {
  const { assembly, viewpoint } = result;
  const { east, north, up } = uprightView(viewpoint);
  const { xyz: upright, byFace, firstFace } = lookOfAssembly(assembly);
  const turned = seenAlong(upright, [east, north, up]);
  const isCrowded = facesPerStep(result) > 1;
  const added: Vec3[] = [];
  const [picks, starts, inks, ids, totals]: number[][] = [[], [0], [], [], [0]];
  const endCoat = (ink: number, object: number): void => {
    starts.push(picks.length);
    inks.push(ink);
    ids.push(object);
  };
  for (const face of order) {
    const object = assembly.faces.objectOf[face];
    for (let k = byFace.firsts[face]; k < byFace.firsts[face + 1]; k += 3) {
      picks.push(byFace.picks[k], byFace.picks[k + 1], byFace.picks[k + 2]);
      endCoat(object % HUE_COUNT, object);
    }
    const isWire = outlineSize(assembly.faces, face) === 2;
    const isBare = isCrowded && firstFace[object + 1] - firstFace[object] > MOST_OUTLINED;
    const ends = isBare ? [] : sidesOfFace(assembly.faces, face);
    for (let k = 0; k < ends.length; k += 2) {
      for (const corner of stroke(pointAt(turned, ends[k]), pointAt(turned, ends[k + 1]), isWire ? 0.012 : 0.004))
        picks.push(turned.length / 3 + added.push(corner) - 1);
      endCoat(isWire ? HUE_COUNT + (object % HUE_COUNT) : 2 * HUE_COUNT, object);
    }
    totals.push(ids.length);
  }
  const xyz = new Float64Array(turned.length + 3 * added.length);
  xyz.set(turned);
  xyz.set(flatten(added), turned.length);
  return {
    xyz,
    picks: new Uint32Array(picks),
    starts: new Uint32Array(starts),
    inks: new Uint32Array(inks),
    ids: new Uint32Array(ids),
    totals: new Uint32Array(totals),
  };
}

function markOf({ xyz, picks, starts, inks, ids, totals }: Coats, from: number, to: number): Faces {
  const own = picks.subarray(starts[from], starts[to]);
  const sizes = own.length === 3 * (to - from) ? 3 : starts.subarray(from, to + 1).map((at) => at - starts[from]);
  return faces(packedPaths(xyz, own, sizes), packedInks(INKS, inks.subarray(from, to)), 'painted', {
    about: totals.length - 1 > MOST_PAINTING_STEPS ? undefined : { kind: 'object', ids: ids.subarray(from, to) },
  });
}

/** The marks that paint so many faces. */
const painterOf = perObject((coats: Coats): ((count: number) => Faces[]) => {
  const size = Math.max(SHORTEST_MARK, Math.ceil(coats.ids.length / MOST_MARKS));
  const full: Faces[] = [];
  return lastOf((count: number) => {
    const end = coats.totals[Math.min(count, coats.totals.length - 1)];
    return [
      ...range(Math.floor(end / size)).map((k) => (full[k] ??= markOf(coats, k * size, (k + 1) * size))),
      markOf(coats, end - (end % size), end),
    ];
  });
});

const TITLES = ['Painted in the computed order', 'Painted by the depth of the centres'];

export const painterPictures = ({ result }: TranslationShowing): Picture[] =>
  paintingOrders(result).map((order, which) => {
    const painted = painterOf(ahead(`coats ${which}`, result, [], () => coatsOf(result, order)));
    const stride = facesPerStep(result);
    return {
      id: `painter-${which}`,
      title: TITLES[which],
      hint: stride > 1 ? `No depth test. A step paints ${stride} faces` : 'No depth test',
      content: extentAlongD(result),
      draw: ({ step }) => painted((step + 1) * stride),
    };
  });
