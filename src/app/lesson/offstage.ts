import { parseScene } from '../../scene/parse.ts';
import type { SceneInput } from '../../scene/schemas.ts';
import { Rasteriser } from '../../stage/drawing/print/raster.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import type { Theme } from '../../stage/picture/palette.ts';
import { loadLab } from '../labs.ts';
import { viewState } from '../state/actions.ts';
import { getState, type State } from '../state/store.ts';
import { WorkerClient } from '../worker/client.ts';
import type { Solved } from './terms.ts';

export type SolvedState = State & { solved: Solved };

/** Solves and draws scenes that are not the open one, one after another, in a worker of its own. */
export class Offstage {
  private readonly client = new WorkerClient(() => undefined);
  private madeRasteriser?: Rasteriser;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(readonly theme: Theme) {}

  get canDraw(): boolean {
    try {
      return !!this.rasteriser;
    } catch {
      return false;
    }
  }

  /** Throws where there is no WebGL. */
  get rasteriser(): Rasteriser {
    return (this.madeRasteriser ??= new Rasteriser(this.theme));
  }

  /** Gives `work` the state that opening the scene would make. Once closed, it gives nothing. */
  visit<Made>(scene: SceneInput, work: (state: SolvedState) => Made): Promise<Made | undefined> {
    const made = this.queue.then(async () => {
      const state = this.isClosed ? undefined : await this.stateOf(scene);
      return state && !this.isClosed ? work(state) : undefined;
    });
    this.queue = made.catch(() => undefined);
    return made;
  }

  close(): void {
    this.isClosed = true;
    this.client.close();
    this.madeRasteriser?.dispose();
  }

  private readonly stateOf = lastOf(async (input: SceneInput): Promise<SolvedState | undefined> => {
    const scene = parseScene(input);
    const [lab, result] = await Promise.all([loadLab(scene.lab), this.client.solve(scene)]);
    await lab.prepare?.(scene);
    if (!result) return undefined;
    const solved = { lab, scene, result };
    const apart = { preview: undefined, practice: undefined, reading: undefined, quiz: undefined, marked: undefined };
    return { ...getState(), ...viewState(solved, scene.view), ...apart, solved };
  });
}
