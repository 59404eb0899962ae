import { parseScene } from '../../scene/parse.ts';
import type { SceneInput } from '../../scene/schemas.ts';
import { Rasteriser } from '../../stage/drawing/print/raster.ts';
import type { Theme } from '../../stage/picture/palette.ts';
import { stillAt } from '../export/frames.ts';
import { loadLab } from '../labs.ts';
import { viewState } from '../state/actions.ts';
import { getState, playheadOf, showOf } from '../state/store.ts';
import { WorkerClient } from '../worker/client.ts';

/** Twice the size at which a picture is shown. */
export const THUMBNAIL_SIDE = 300;

/** Solves and draws scenes one after another, in a worker of its own. The pictures are therefore never out of date. */
export class Thumbnails {
  private readonly client = new WorkerClient(() => undefined);
  private rasteriser?: Rasteriser;
  private queue = Promise.resolve();
  private isClosed = false;

  constructor(private readonly theme: Theme) {}

  /** A picture that cannot be drawn, as without WebGL, stays blank. */
  request(scene: SceneInput, canvas: HTMLCanvasElement): void {
    this.queue = this.queue.then(() => this.draw(scene, canvas)).catch(() => undefined);
  }

  close(): void {
    this.isClosed = true;
    this.client.close();
    this.rasteriser?.dispose();
  }

  private async draw(input: SceneInput, canvas: HTMLCanvasElement): Promise<void> {
    const scene = parseScene(input);
    const [lab, result] = await Promise.all([loadLab(scene.lab), this.isClosed ? undefined : this.client.solve(scene)]);
    await lab.prepare?.(scene);
    if (!result || this.isClosed) return;
    const solved = { lab, scene, result };
    const state = { ...getState(), ...viewState(solved, scene.view), solved, quiz: undefined };
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.clearRect(0, 0, canvas.width, canvas.height);
    this.rasteriser ??= new Rasteriser(this.theme);
    for (const [k, picture] of showOf(state)?.pictures.slice(0, 2).entries() ?? []) {
      const still = stillAt(picture, playheadOf(state), state, THUMBNAIL_SIDE, THUMBNAIL_SIDE);
      this.rasteriser.paint('', { ...still, labels: [] }, context, k * THUMBNAIL_SIDE, 0);
    }
    canvas.dataset.drawn = this.theme;
  }
}
