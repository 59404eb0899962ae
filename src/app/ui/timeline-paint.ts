import type { Timeline, TimelineSpan } from '../../stage/lab/timeline.ts';
import { isSameSubject, type Subject } from '../../stage/picture/figure.ts';
import { cssColour, PALETTES, type Rgb, type Theme } from '../../stage/picture/palette.ts';

const GAP = 3;

/** Black or white, whichever reads better on the colour. */
function textOn(rgb: Rgb): string {
  const [red, green, blue] = rgb.map((channel) => channel ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2 ? '#000' : '#fff';
}

function cleared(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D | null {
  const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const context = canvas.getContext('2d');
  context?.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context?.clearRect(0, 0, width + 1, height + 1);
  return context;
}

/** What the page's layout says of the tracks. Asking for it at each move of a drag would lay the page out again. */
export interface Room {
  width: number;
  height: number;
  fontFamily: string;
}

export function roomOf(canvas: HTMLCanvasElement): Room {
  const { width, height } = canvas.getBoundingClientRect();
  return { width, height, fontFamily: getComputedStyle(canvas).fontFamily };
}

/** Spans are bars and instants are diamonds. Their names go on a second canvas, behind which the playhead passes. */
export function paintTracks(
  [canvas, namesCanvas]: readonly HTMLCanvasElement[],
  { width, height, fontFamily }: Room,
  { tracks, duration }: Timeline,
  theme: Theme,
  hovered?: Subject,
): void {
  const [context, names] = [canvas, namesCanvas].map((each) => cleared(each, width, height));
  if (!context || !names || width === 0) return;
  const palette = PALETTES[theme];
  const rowHeight = (height + GAP) / tracks.length - GAP;
  const xOf = (time: number): number => (width * time) / (duration || 1);
  names.font = `600 ${Math.round(0.58 * rowHeight)}px ${fontFamily}`;
  names.textAlign = 'center';
  names.textBaseline = 'middle';

  tracks.forEach(({ spans }, row) => {
    const top = row * (rowHeight + GAP);
    const middle = top + rowHeight / 2;
    context.fillStyle = cssColour(palette.globe);
    context.fillRect(0, top, width, rowHeight);
    let paintedTo = -1;
    for (const { from, to, ink, text, about } of spans) {
      const [left, right] = [Math.round(xOf(from)), Math.round(xOf(to))];
      const isLit = about && isSameSubject(about, hovered);
      if (from === to || (right <= paintedTo && !isLit)) continue;
      paintedTo = right;
      const span = Math.max(1, right - left - (right - left > 4 ? 1 : 0));
      context.fillStyle = cssColour(palette[ink]);
      context.fillRect(left, top, span, rowHeight);
      const room = text && span > 12 ? names.measureText(text).width + 4 : Infinity;
      if (text && room < span) {
        names.fillStyle = context.fillStyle;
        names.fillRect(left + (span - room) / 2, top + 3, room, rowHeight - 6);
        names.fillStyle = textOn(palette[ink]);
        names.fillText(text, left + span / 2, middle + 1);
      }
      context.strokeStyle = cssColour(palette.ink);
      context.lineWidth = 3;
      if (isLit) context.strokeRect(left + 1.5, top + 1.5, Math.max(0, span - 3), rowHeight - 3);
    }
    for (const { from } of spans.filter((span) => span.from === span.to).slice(0, width / 4)) {
      const [x, reach] = [xOf(from), 0.32 * rowHeight];
      const diamond = new Path2D(`M${x - reach} ${middle}l${reach} ${-reach}l${reach} ${reach}l${-reach} ${reach}z`);
      context.fillStyle = cssColour(palette.ink);
      context.strokeStyle = cssColour(palette.paper);
      context.lineWidth = 1.5;
      context.fill(diamond);
      context.stroke(diamond);
    }
  });
}

/** The span at shares of the timeline's width and height. */
export function spanAt({ tracks, duration }: Timeline, across: number, down: number): TimelineSpan | undefined {
  const time = across * duration;
  return tracks[Math.floor(down * tracks.length)]?.spans.find(({ from, to }) => from <= time && time < to);
}
