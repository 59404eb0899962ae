import { clamp } from '../../core/math/scalar.ts';
import { Rasteriser } from '../../stage/drawing/print/raster.ts';
import { type Still, stillOf } from '../../stage/drawing/print/still.ts';
import { plainText } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { framingAt, homeCamera, Lens } from '../../stage/picture/lens.ts';
import { cssColour, PALETTES } from '../../stage/picture/palette.ts';
import type { Picture, Playhead } from '../../stage/picture/picture.ts';
import type { State } from '../state/store.ts';
import { contextOfSize } from './canvas.ts';

export interface FrameOptions {
  pictures: Picture[];
  width: number;
  height: number;
  transparent: boolean;
  /** Whether the sentence is written under the pictures. */
  caption: boolean;
}

type Looking = Pick<State, 'cameras' | 'theme'>;

const shareOf = ({ inset, narrow }: Picture): number => (inset ? 0.4 : narrow ? 0.62 : 1);

/** A picture that is made for a small view keeps its marks in proportion when it is drawn larger. */
const emphasisOf = (picture: Picture, width: number, height: number): number =>
  shareOf(picture) === 1 ? 1 : clamp(Math.min(width, height) / 300, 1, 2);

export const stillAt = (
  picture: Picture,
  playhead: Playhead,
  { cameras }: Looking,
  width: number,
  height: number,
): Still =>
  stillOf(
    picture.draw(playhead),
    new Lens(
      cameras[picture.id] ?? homeCamera(picture),
      framingAt(picture, playhead),
      width,
      height,
      emphasisOf(picture, width, height),
    ),
    picture.legend?.(playhead),
  );

function wrap(context: CanvasRenderingContext2D, text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (context.measureText(longer).width > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** A canvas that shows some pictures side by side at any playhead. */
export class Frames {
  readonly canvas: HTMLCanvasElement;
  private readonly context: CanvasRenderingContext2D;
  private readonly rasteriser: Rasteriser;

  constructor(
    private readonly show: Show,
    private readonly looking: Looking,
    private readonly options: FrameOptions,
  ) {
    this.context = contextOfSize(options.width, options.height);
    this.canvas = this.context.canvas;
    this.rasteriser = new Rasteriser(looking.theme);
  }

  draw(playhead: Playhead): void {
    const { pictures, width, height, transparent, caption } = this.options;
    const { context } = this;
    const palette = PALETTES[this.looking.theme];
    context.clearRect(0, 0, width, height);
    context.fillStyle = cssColour(palette.paper);
    if (!transparent) context.fillRect(0, 0, width, height);

    const fontSize = Math.min(width / 48, height / 26);
    const room = caption ? Math.round(height - 4.4 * fontSize) : height;
    const total = pictures.reduce((sum, picture) => sum + shareOf(picture), 0);
    let left = 0;
    for (const picture of pictures) {
      const own = Math.floor((width * shareOf(picture)) / total);
      this.rasteriser.paint(picture.id, stillAt(picture, playhead, this.looking, own, room), context, left, 0);
      left += own;
    }
    if (!caption) return;
    context.font = `${fontSize}px Inter, sans-serif`;
    const lines = wrap(context, plainText(this.show.narrate(playhead).sentence), 0.94 * width);
    lines.forEach((line, k) =>
      context.fillText(line, width / 2, (room + height) / 2 + 1.3 * fontSize * (k - (lines.length - 1) / 2)),
    );
  }

  dispose(): void {
    this.rasteriser.dispose();
  }
}
