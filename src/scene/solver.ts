import type { Listener, Progress } from '../core/math/listener.ts';
import { sameItems } from '../core/math/lists.ts';
import type { Precision } from '../core/math/precision.ts';
import type { Unit } from '../formats/model.ts';

/** An algorithm's steps as they ran. Only the first are kept; `total` counts all that were reported. */
export interface Trace<Step> {
  steps: Step[];
  total: number;
}

export const MAX_STEPS = 20_000;

const REPORT_INTERVAL = 200;

/** What a solver may use besides its scene. One that lasts from solve to solve makes a drag cheap. */
export class Workspace {
  private readonly memory = new Map<string, { inputs: readonly unknown[]; value: unknown }>();
  private current = { name: '', reportedAt: 0 };

  constructor(
    /** Whether anyone will watch. If not, nothing is traced and what only a picture needs is skipped. */
    readonly watched: boolean,
    private readonly onStage?: (stage: string) => void,
  ) {}

  /** Runs one named stage of the work, unless it last ran on the very same inputs. */
  stage<T>(name: string, inputs: readonly unknown[], compute: () => T): T {
    const known = this.memory.get(name);
    if (known && sameItems(known.inputs, inputs)) return known.value as T;
    this.current = { name, reportedAt: Date.now() };
    this.onStage?.(name);
    const value = compute();
    this.memory.set(name, { inputs, value });
    return value;
  }

  /** Tells how far the current stage has come, a few times a second at most. */
  readonly progress: Progress = (share) => {
    if (!this.onStage || Date.now() - this.current.reportedAt < REPORT_INTERVAL) return;
    this.current.reportedAt = Date.now();
    this.onStage(`${this.current.name}: ${Math.floor(100 * share)}%`);
  };

  /** A trace, and the listener that fills it. */
  trace<Step>(most: number = MAX_STEPS): [Trace<Step>, Listener<Step> | undefined] {
    const trace: Trace<Step> = { steps: [], total: 0 };
    const listen = (step: Step): void => {
      if (trace.total++ < most) trace.steps.push(step);
    };
    return [trace, this.watched ? listen : undefined];
  }
}

export interface Result {
  warnings: string[];
  /** How the model's coordinates were written, where the lab's tolerances follow from that. */
  precision?: Precision;
  /** Of the model's lengths, where its file says. */
  unit?: Unit;
}

/** One lab's geometry. */
export interface Solver<Scene, LabResult extends Result, Answer> {
  /** All that the lab shows, as plain data that can leave a worker. */
  analyse(scene: Scene, workspace: Workspace): LabResult;
  /** The public answer, without its warnings. */
  answer(scene: Scene, result: LabResult): Answer;
  /** The same for `jsonPieces`, where a long list is better not held whole. */
  answerToWrite?(scene: Scene, result: LabResult): Record<keyof Answer, unknown>;
}
