import { dot, ORIGIN } from '../../core/math/vec3.ts';
import type { FlatFigure, Label } from '../picture/figure.ts';
import type { Lens } from '../picture/lens.ts';

export interface PlacedLabel {
  label: Label;
  /** The middle of the text, in pixels. */
  x: number;
  y: number;
  fontSize: number;
}

interface Box {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
}

const FONT_SIZES = { strong: 19, plain: 16, quiet: 14 };
/** Generous for the page's font, so that no text needs measuring. */
const EM_PER_CHARACTER = 0.62;
const MOST_LABELS = 90;
/** Directions to try, in eighths of a turn from straight away from the view's origin. */
const TRIES = [0, 1, -1, 2, -2, 3, -3, 4];

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight;

/** Puts each label beside its point, clear of the view's edges, the handles and earlier labels, or leaves it out. */
export function layOutLabels({ labels, handles }: FlatFigure, lens: Lens): PlacedLabel[] {
  const { weight, width, height } = lens;
  const centre = lens.project(ORIGIN);
  const taken: Box[] = [
    ...handles.filter((handle) => !handle.small),
    ...labels.filter(({ tone, centred }) => tone === 'strong' && !centred),
  ].map(({ at }) => ({ ...lens.project(at), halfWidth: 9 * weight, halfHeight: 9 * weight }));
  const marked = [...taken];
  const isFree = (box: Box): boolean =>
    Math.abs(box.x - width / 2) + box.halfWidth <= width / 2 &&
    Math.abs(box.y - height / 2) + box.halfHeight <= height / 2 &&
    !taken.some((other) => overlap(box, other));

  const placed: PlacedLabel[] = [];
  for (const label of labels) {
    if (placed.length === MOST_LABELS) break;
    if (label.facing && dot(label.facing, lens.forward) < 0.05) continue;
    const at = lens.project(label.at);
    const fontSize = Math.round(FONT_SIZES[label.tone ?? 'plain'] * weight);
    const size = { halfWidth: (EM_PER_CHARACTER * fontSize * label.text.length) / 2 + 1, halfHeight: 0.55 * fontSize };
    const gap = (label.tone === 'quiet' ? 6 : 13) * weight;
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
