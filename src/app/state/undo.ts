import { report, solveAndShow } from './actions.ts';
import { getState, setState, showOf, slideOf, type Snapshot, snapshotOf, type State, type UndoLists } from './store.ts';

/** Where the last undo or redo is heading, so that quick presses all count. */
let awaited: (UndoLists & { present: Snapshot }) | undefined;

/** What carries over from the state that is being left. */
function kept({ scene, slide }: Snapshot, opened: State): Partial<State> {
  const state = getState();
  const { reading, time, step, playing, practice } = state;
  const wasRunning = scene.view?.time === undefined && showOf(opened)?.timeline.kind === 'motion';
  return {
    practice,
    ...(slide && slide === slideOf(state) && { reading }),
    // A motion that was running has no one time to go back to.
    ...(wasRunning && scene.lab === state.scene?.lab && Number.isFinite(time) && { time, step, playing }),
  };
}

function travel(from: keyof UndoLists, to: keyof UndoLists): void {
  const now = awaited ?? { ...getState(), present: snapshotOf(getState()) };
  const target = now[from].at(-1);
  if (!target || !now.present) return;
  const history = {
    past: now.past,
    future: now.future,
    [from]: now[from].slice(0, -1),
    [to]: [...now[to], now.present],
  };
  const next = (awaited = { ...history, present: target });
  const { scene, presetId, notices } = target;
  void solveAndShow(scene, { undo: history, presetId, notices, also: (opened) => kept(target, opened) })
    .catch((error: unknown) => {
      // An edit that could not be solved must not bar the way to those before it.
      setState((state) => ({ [from]: state[from].filter((each) => each !== target) }));
      report(error);
    })
    .finally(() => awaited === next && (awaited = undefined));
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');
