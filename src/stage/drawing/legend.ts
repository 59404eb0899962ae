import { range } from '../../core/math/lists.ts';
import type { Lens } from '../picture/lens.ts';
import { heat, HEAT_STEPS, type Ink } from '../picture/palette.ts';
import type { Legend } from '../picture/picture.ts';
import { type Box, EM_PER_CHARACTER } from './label-layout.ts';
import { element, escaped } from './print/markup.ts';

/** In pixels from the view's top left corner. */
export interface PlacedLegend {
  /** All the room that it takes. */
  box: Box;
  /** In the order of painting, with the plate behind the rest first. */
  patches: { x: number; y: number; width: number; height: number; ink: Ink }[];
  /** Each by one end of its baseline. */
  texts: { x: number; y: number; text: string; anchor: 'start' | 'end' }[];
  fontSize: number;
}

const FONT_SIZE = 15;
const WHOLE_SCALE = range(HEAT_STEPS + 1).map((step) => heat(step / HEAT_STEPS));

// Measures in ems, from the top left corner of the legend's contents.
const [LINE, PADDING, LEAST_RAMP] = [1.3, 0.45, 10];
const widthOf = (text: string): number => 0.92 * EM_PER_CHARACTER * text.length;
const baseline = (row: number): number => LINE * row + 1;

type Contents = Pick<PlacedLegend, 'patches' | 'texts'> & { width: number; rows: number };

function contentsOf(legend: Legend, room: number): Contents {
  const { title = '' } = legend;
  const texts: Contents['texts'] = title ? [{ x: 0, y: baseline(0), text: title, anchor: 'start' }] : [];
  let row = texts.length;
  if ('ends' in legend) {
    const { ends, ramp = WHOLE_SCALE } = legend;
    const width = Math.max(LEAST_RAMP, widthOf(title), widthOf(ends.join('')) + 1);
    // Each step lies over the last, so that no seam shows.
    const patches = ramp.map((ink, k) => {
      const x = (width * k) / ramp.length;
      return { x, y: LINE * row + 0.25, width: width - x, height: 0.9, ink };
    });
    texts.push(
      { x: 0, y: baseline(row + 1), text: ends[0], anchor: 'start' },
      { x: width, y: baseline(row + 1), text: ends[1], anchor: 'end' },
    );
    return { patches, texts, width, rows: row + 2 };
  }
  let [x, width] = [0, widthOf(title)];
  const patches = legend.swatches.map(({ ink, text }) => {
    const own = LINE + widthOf(text);
    if (x > 0 && x + own > room) [x, row] = [0, row + 1];
    const patch = { x, y: LINE * row + 0.2, width: 0.9, height: 0.9, ink };
    texts.push({ x: x + LINE, y: baseline(row), text, anchor: 'start' });
    width = Math.max(width, x + own);
    x += own + 0.8;
    return patch;
  });
  return { patches, texts, width, rows: row + 1 };
}

/** Puts a legend in the view's bottom left corner. Swatches run on in rows, and what is too wide shrinks. */
export function layOutLegend(legend: Legend, lens: Lens): PlacedLegend {
  const nominal = FONT_SIZE * lens.weight;
  const { patches, texts, width, rows } = contentsOf(legend, lens.width / nominal - 4 * PADDING);
  const em = Math.min(nominal, lens.width / (width + 4 * PADDING));
  const [left, top] = [2 * PADDING * em, lens.height - (LINE * rows + 2 * PADDING) * em];
  const plate = { x: -PADDING, y: -PADDING, width: width + 2 * PADDING, height: LINE * rows + 2 * PADDING };
  const moved = <At extends { x: number; y: number }>(at: At): At => ({
    ...at,
    x: left + em * at.x,
    y: top + em * at.y,
  });
  return {
    box: moved({
      x: width / 2,
      y: (LINE * rows) / 2,
      halfWidth: (em * plate.width) / 2,
      halfHeight: (em * plate.height) / 2,
    }),
    patches: [{ ...plate, ink: 'paper' as Ink }, ...patches].map((patch) =>
      moved({ ...patch, width: em * patch.width, height: em * patch.height }),
    ),
    texts: texts.map(moved),
    fontSize: em,
  };
}

/** A legend as SVG elements, for the page and for a file. */
export const legendMarkup = ({ patches, texts, fontSize }: PlacedLegend, colourOf: (ink: Ink) => string): string =>
  [
    ...patches.map(({ ink, ...rectangle }) => element('rect', { ...rectangle, fill: colourOf(ink) })),
    ...texts.map(({ x, y, text, anchor }) =>
      element('text', { x, y, 'text-anchor': anchor, 'font-size': fontSize, fill: colourOf('ink') }, escaped(text)),
    ),
  ].join('');
