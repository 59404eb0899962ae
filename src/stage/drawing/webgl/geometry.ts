import { countLeading } from '../../../core/math/lists.ts';
import { entryOf, type NumberArray, packingOf } from '../../../core/math/packed-list.ts';
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { Dots, Drawn, Faces, Itemised, Lines, Regions, ValuedMesh } from '../../picture/figure.ts';
import { perObject } from '../../picture/memo.ts';
import type { Ink, Rgb } from '../../picture/palette.ts';
import { cornerAt, firstCorner, type Strands, strandsOf, strandsOfMesh } from '../../picture/strands.ts';
import { TriangleWriter } from './triangle-writer.ts';

/** Each segment of a line: its start, its end, its colour, and the length of its path up to each end. */
export const SEGMENT_SIZE = 11;

/** What the card draws a piece of a mark from. Lines have `segments` alone. */
export interface Geometry {
  arrays: Partial<Record<'segments' | 'position' | 'normal' | 'paint' | 'value', Float32Array>>;
  index?: Uint16Array;
}

type Palette = Record<Ink, Rgb>;

/** A large mark is built and uploaded in pieces of about so many corners, a few at a time. Draped ones cost more. */
const PIECE = 24_000;

/** Some of a mark's items: from the first up to the second. */
type Share = readonly [from: number, to: number];

// Two functions, since one that took both kinds of array would be several times slower for each.
function copyPoint(xyz: NumberArray, start: number, to: Float32Array, at: number): void {
  to[at] = xyz[start];
  to[at + 1] = xyz[start + 1];
  to[at + 2] = xyz[start + 2];
}

function putTriple(triple: Vec3, to: Float32Array, at: number): void {
  to[at] = triple[0];
  to[at + 1] = triple[1];
  to[at + 2] = triple[2];
}

/** Reads a packed list of inks without going through its entries. */
function painter({ ink }: Itemised, palette: Palette): (item: number) => Rgb {
  if (typeof ink === 'string') {
    const rgb = palette[ink];
    return () => rgb;
  }
  const packing = packingOf(ink);
  return (item) => palette[packing ? (entryOf(packing, item) as Ink) : ink[item]];
}

function dotGeometry(mark: Dots, [from, to]: Share, palette: Palette): Geometry {
  const [strands, paintOf] = [strandsOf(mark), painter(mark, palette)];
  const [position, paint] = [new Float32Array(3 * (to - from)), new Float32Array(3 * (to - from))];
  for (let item = from; item < to; item++) {
    copyPoint(strands.xyz, cornerAt(strands, item), position, 3 * (item - from));
    putTriple(paintOf(item), paint, 3 * (item - from));
  }
  return { arrays: { position, paint } };
}

function lineGeometry(mark: Lines, [from, to]: Share, palette: Palette): Geometry {
  const [strands, paintOf] = [strandsOf(mark), painter(mark, palette)];
  const { xyz } = strands;
  const data = new Float32Array(SEGMENT_SIZE * (firstCorner(strands, to) - firstCorner(strands, from)));
  let at = 0;
  for (let item = from; item < to; item++) {
    const paint = paintOf(item);
    let travelled = 0;
    for (let k = firstCorner(strands, item) + 1, end = firstCorner(strands, item + 1); k < end; k++) {
      const a = cornerAt(strands, k - 1);
      const b = cornerAt(strands, k);
      const step = Math.sqrt((xyz[a] - xyz[b]) ** 2 + (xyz[a + 1] - xyz[b + 1]) ** 2 + (xyz[a + 2] - xyz[b + 2]) ** 2);
      if (step < 1e-7) continue;
      copyPoint(xyz, a, data, at);
      copyPoint(xyz, b, data, at + 3);
      putTriple(paint, data, at + 6);
      data[at + 9] = travelled;
      data[at + 10] = travelled += step;
      at += SEGMENT_SIZE;
    }
  }
  return { arrays: { segments: data.subarray(0, at) } };
}

/** Kept from mark to mark, since fresh memory is slow. */
const TRIANGLES = new TriangleWriter();

function surfaceGeometry(mark: Faces | Regions, [from, to]: Share, palette: Palette): Geometry {
  const [strands, paintOf] = [strandsOf(mark), painter(mark, palette)];
  TRIANGLES.begin(mark.kind === 'regions');
  for (let item = from; item < to; item++) TRIANGLES.addPolygon(strands, item, paintOf(item));
  return { arrays: TRIANGLES.arrays() };
}

/** Whether a mark is a large mesh. It keeps its shared points, and the shader finds its normals. */
export function isIndexed(mark: Drawn): boolean {
  if (mark.kind !== 'faces') return false;
  const { count, width, picks } = strandsOf(mark);
  return !!picks && width === 3 && 3 * count > PIECE;
}

/** Each point's number in the piece that last used it. */
const scratchFor = perObject((xyz: NumberArray) => new Uint16Array(xyz.length / 3));

/** The point that each number stands for, in the piece being built. */
const POINTS = new Int32Array(PIECE);

/** A piece's triangles, with a number for each vertex and colour that they use. It fills `POINTS`. */
function renumbered(
  { xyz, picks = new Uint32Array() }: Strands,
  [from, to]: Share,
  paintOf: (item: number) => Rgb,
): { index: Uint16Array; paints: Rgb[] } {
  const numbers = scratchFor(xyz);
  const index = new Uint16Array(3 * (to - from));
  const paints: Rgb[] = [];
  for (let item = from; item < to; item++) {
    const rgb = paintOf(item);
    for (let k = 3 * item; k < 3 * item + 3; k++) {
      const point = picks[k];
      let number = numbers[point];
      if (number >= paints.length || POINTS[number] !== point || paints[number] !== rgb)
        POINTS[(number = numbers[point] = paints.push(rgb) - 1)] = point;
      index[k - 3 * from] = number;
    }
  }
  return { index, paints };
}

function indexedGeometry(mark: Faces | Regions, share: Share, palette: Palette): Geometry {
  const { xyz } = strandsOf(mark);
  const { index, paints } = renumbered(strandsOf(mark), share, painter(mark, palette));
  const [position, paint] = [new Float32Array(3 * paints.length), new Float32Array(3 * paints.length)];
  for (let number = 0; number < paints.length; number++) {
    copyPoint(xyz, 3 * POINTS[number], position, 3 * number);
    putTriple(paints[number], paint, 3 * number);
  }
  return { arrays: { position, paint }, index };
}

/** Stands for a value that is never reached, and is still a number on the graphics card. */
export const BEYOND = 1e6;

function valuedGeometry(mesh: ValuedMesh, strands: Strands, share: Share, palette: Palette): Geometry {
  const rgbs = mesh.inks.map((ink) => palette[ink]);
  const { index, paints } = renumbered(strands, share, () => palette.solid);
  const [position, paint, value] = [3, 3, 1].map((size) => new Float32Array(size * paints.length));
  for (let number = 0; number < paints.length; number++) {
    const vertex = POINTS[number];
    copyPoint(mesh.positions, 3 * vertex, position, 3 * number);
    putTriple(rgbs[mesh.picks[vertex]], paint, 3 * number);
    value[number] = Math.min(mesh.values[vertex], BEYOND);
  }
  return { arrays: { position, paint, value }, index };
}

const GLOBE_SQUARE: Geometry = {
  arrays: { position: Float32Array.of(-1.1, 1.1, 0, 1.1, 1.1, 0, -1.1, -1.1, 0, 1.1, -1.1, 0) },
  index: Uint16Array.of(0, 2, 1, 2, 3, 1),
};

function sharesOf(strands: Strands, size: number): Share[] {
  const shares: Share[] = [];
  for (let from = 0; from < strands.count;) {
    const limit = firstCorner(strands, from) + size;
    const to = Math.max(
      from + 1,
      countLeading(strands.count, (item) => firstCorner(strands, item + 1) <= limit),
    );
    shares.push([from, to]);
    from = to;
  }
  return shares;
}

/** What builds each piece of a mark. */
export function piecesOf(mark: Drawn, palette: Palette): (() => Geometry)[] {
  if (mark.kind === 'dots' && mark.opacity === 0) return [];
  if (mark.kind === 'globe') return [() => GLOBE_SQUARE];
  if (mark.kind === 'contoured') {
    const strands = strandsOfMesh(mark.mesh.positions, mark.mesh.triangles);
    return sharesOf(strands, PIECE).map((share) => () => valuedGeometry(mark.mesh, strands, share, palette));
  }
  return sharesOf(strandsOf(mark), mark.kind === 'regions' ? PIECE / 4 : PIECE).map((share) => () => {
    if (mark.kind === 'dots') return dotGeometry(mark, share, palette);
    if (mark.kind === 'lines') return lineGeometry(mark, share, palette);
    return isIndexed(mark) ? indexedGeometry(mark, share, palette) : surfaceGeometry(mark, share, palette);
  });
}
