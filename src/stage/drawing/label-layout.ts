import { dot, type Vec3 } from '../../core/math/vec3.ts';
import type { FlatFigure, Label } from '../picture/figure.ts';
import { isBehind, type Lens } from '../picture/lens.ts';

export interface PlacedLabel {
  label: Label;
  /** The middle of the text, in pixels. */
  x: number;
  y: number;
  fontSize: number;
}

export interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const FONT_SIZES = { strong: 19, plain: 16, quiet: 14 };
/** Generous for the page's font, so that no text needs measuring. */
export const EM_PER_CHARACTER = 0.62;
const SMALLEST_FONT = 8;
const MOST_LABELS = 90;
/** Directions to try, in eighths of a turn from straight away from the view's origin. */
const TRIES = [0, 1, -1, 2, -2, 3, -3, 4];

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** A quiet label is one of many, and those near a rim would crowd there. */
const isFacing = ({ facing, tone }: Label, { forward }: Lens): boolean =>
  !facing || dot(facing, forward) >= (tone === 'quiet' ? 0.25 : 0.05);

function fontSizeOf({ text, tone, within = Infinity }: Label, { weight, pixelsPerUnit }: Lens): number {
  const fitting = (within * pixelsPerUnit) / Math.max(1.3, EM_PER_CHARACTER * text.length);
  return Math.min(Math.round(FONT_SIZES[tone ?? 'plain'] * weight), Math.floor(fitting));
}

/** Puts each label beside its point, clear of the edges, legend, handles, named points and earlier labels, or leaves it out. */
export function layOutLabels({ labels: all, handles }: FlatFigure, lens: Lens, legend?: Box): PlacedLabel[] {
  const { weight, width, height } = lens;
  const centre = lens.project(lens.focus);
  const labels = all.filter((label) => isFacing(label, lens));
  const boxesAt = (points: readonly { at: Vec3 }[], half: number): Box[] =>
    points.map(({ at }) => ({ ...lens.project(at), halfWidth: half * weight, halfHeight: half * weight }));
  const named = labels.filter(({ centred }) => !centred).slice(0, MOST_LABELS);
  const marked = boxesAt(
    [...handles.filter(({ small }) => !small), ...named.filter(({ tone }) => tone === 'strong')],
    9,
  );
  const taken = [...marked, ...boxesAt([...handles.filter((handle) => !isBehind(handle, lens)), ...named], 6)];
  if (legend) taken.push(legend);
  const isFree = (box: Box): boolean =>
    Math.abs(box.x - width / 2) + box.halfWidth <= width / 2 &&
    Math.abs(box.y - height / 2) + box.halfHeight <= height / 2 &&
    !taken.some((other) => overlap(box, other));

  const placed: PlacedLabel[] = [];
  for (const label of labels) {
    if (placed.length === MOST_LABELS) break;
    const at = lens.project(label.at);
    const fontSize = fontSizeOf(label, lens);
    if (label.within && fontSize < SMALLEST_FONT) continue;
    const size = { halfWidth: (EM_PER_CHARACTER * fontSize * label.text.length) / 2 + 1, halfHeight: 0.55 * fontSize };
    const gap = (label.tone === 'quiet' ? 9 : 13) * weight;
    // A label must not seem to belong to a marked point next to its own.
    const rival = marked.find(
      ({ x, y }) => Math.hypot(x - at.x, y - at.y) > 1 && Math.hypot(x - at.x, y - at.y) < 4 * fontSize,
    );
    const away = rival ?? centre;
    const outward = Math.atan2(at.y - away.y - 1, at.x - away.x);
    const beside = (eighths: number): Box => {
      const [dx, dy] = [Math.cos(outward + (eighths * Math.PI) / 4), Math.sin(outward + (eighths * Math.PI) / 4)];
      const clear = Math.min((size.halfWidth + gap) / Math.abs(dx), (size.halfHeight + gap) / Math.abs(dy));
      const reach = Math.min(clear, Math.hypot(size.halfWidth, size.halfHeight) + gap);
      return { x: at.x + dx * reach, y: at.y + dy * reach, ...size };
    };
    const box = (label.centred ? [{ ...at, ...size }] : TRIES.map(beside)).find(isFree);
    if (!box) continue;
    taken.push(box);
    placed.push({ label, x: box.x, y: box.y, fontSize });
  }
  return placed;
}
