import { InputError } from '../../core/math/input-error.ts';
import { count } from '../../stage/lab/phrase.ts';

/** The largest canvas that iOS is reported to give. */
const SAFE_PIXELS = 4096 * 4096;

/** A browser refuses a canvas that is too large by giving no context, or one that keeps nothing. */
function holdsPaint(context: CanvasRenderingContext2D): boolean {
  const corner = [context.canvas.width - 1, context.canvas.height - 1, 1, 1] as const;
  try {
    context.fillRect(...corner);
    return context.getImageData(...corner).data[3] > 0;
  } catch {
    return false;
  }
}

/** A canvas that works at this size, or an error that offers a size at which it would. */
export function contextOfSize(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  const shrink = Math.sqrt(SAFE_PIXELS / (width * height));
  if (context && (shrink >= 1 || holdsPaint(context))) return context;
  const smaller = [width, height].map((side) => Math.floor(side * (shrink < 1 ? shrink : 0.5)));
  throw new InputError(`This device refuses a picture of ${count(width * height)} pixels. Try ${smaller.join(' × ')}.`);
}
