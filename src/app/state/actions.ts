import type { View } from '../../scene/fields.ts';
import { checkEdit, parseScene } from '../../scene/parse.ts';
import { isLabName, type Scene } from '../../scene/schemas.ts';
import type { Preset } from '../../stage/lab/presets.ts';
import type { Patch } from '../../stage/picture/figure.ts';
import { homeCamera } from '../../stage/picture/lens.ts';
import type { Dials } from '../../stage/picture/picture.ts';
import { type AnyLab, loadLab } from '../labs.ts';
import { WorkerClient } from '../worker/client.ts';
import { writeAddress } from './address.ts';
import { getState, sceneWithView, setState, showOf, type Solved, type State } from './store.ts';

const UNDO_DEPTH = 200;

export const client = new WorkerClient((busy) => setState({ busy }));

export function report(error: unknown, about?: string): void {
  const message = error instanceof Error ? error.message : String(error);
  setState({ error: about ? `${about}: ${message}` : message });
}

const withUndo = (scene: Scene | undefined): Partial<State> =>
  scene ? { past: [...getState().past.slice(1 - UNDO_DEPTH), scene], future: [] } : {};

export const mayAutoplay = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

export function viewState(solved: Solved, view: View = {}): Partial<State> {
  const layers = { ...Object.fromEntries(solved.lab.layers.map(({ id, on }) => [id, on])), ...view.layers };
  const dials = { ...solved.lab.dials, ...view.dials };
  const show = showOf({ solved, layers, dials });
  const homes = Object.fromEntries(show?.pictures.map((picture) => [picture.id, homeCamera(picture)]) ?? []);
  const isMotion = show?.timeline.kind === 'motion';
  return {
    layers,
    dials,
    cameras: { ...homes, ...view.cameras },
    time: view.time ?? (isMotion ? 0 : Infinity),
    step: view.step,
    playing: isMotion && view.time === undefined && mayAutoplay(),
  };
}

export interface Opening {
  address?: 'push' | 'replace' | 'keep';
  /** How the undo lists change. By default the open scene can be undone to. */
  undo?: Partial<State>;
  presetId?: string;
  notices?: string[];
  /** More to set in the same instant, so that no frame shows the scene without it. */
  also?: (opened: State) => Partial<State>;
}

let latestRequest = 0;

/** Shows a page in place of the lab, and drops any scene that was about to open. */
export function showPage(page: State['page']): void {
  latestRequest++;
  const { reading } = getState();
  setState({
    page,
    playing: false,
    hovered: undefined,
    quiz: undefined,
    error: undefined,
    reading: reading && { ...reading, exploring: true },
  });
}

/** Solves a scene and only then shows it, so that a failure leaves the open one as it was. */
export async function open(
  input: unknown,
  { address = 'push', undo, presetId, notices = [], also }: Opening = {},
): Promise<void> {
  const request = ++latestRequest;
  const { view, ...fields } = parseScene(input);
  const scene = fields as Scene;
  const [lab, result] = await Promise.all([loadLab(scene.lab), client.solve(scene)]);
  if (!result || request !== latestRequest) return;
  const left = sceneWithView(getState());
  const solved = { lab, scene, result };
  const { reading } = getState();
  const opened: State = {
    ...getState(),
    ...(undo ?? withUndo(left)),
    ...viewState(solved, view),
    scene,
    solved,
    presetId,
    notices,
    error: undefined,
    hovered: undefined,
    marked: undefined,
    page: undefined,
    quiz: undefined,
    // Another lab has a lesson of its own to offer.
    reading:
      reading && (reading.source === scene.lab || !isLabName(reading.source))
        ? { ...reading, exploring: true }
        : undefined,
  };
  setState({ ...opened, ...also?.(opened) });
  gesture.dials = opened.dials;
  if (address !== 'keep') writeAddress(address);
}

export const openPreset = ({ id, scene }: Preset, address?: Opening['address']): Promise<void> =>
  open(scene, { presetId: id, address });

function solveEdited(scene: Scene, lab: AnyLab): void {
  const request = ++latestRequest;
  setState({ scene, presetId: undefined, quiz: undefined, marked: undefined });
  client.solve(scene).then(
    (result) => result && setState({ solved: { lab, scene, result }, error: undefined, hovered: undefined }),
    (error: unknown) => request === latestRequest && report(error),
  );
}

/** All the edits made while a pointer or a key is down are one gesture: one undo step and one history entry. */
const gesture = { isPressed: false, hasEdited: false, dials: {} as Dials };

/** For a scene in the undo lists, the dials that were changed together with it, as they were. */
const dialsOf = new WeakMap<Scene, Dials>();

const pick = (dials: Dials, isPicked: (name: string) => boolean): Dials =>
  Object.fromEntries(Object.entries(dials).filter(([name]) => isPicked(name)));

export function press(): void {
  gesture.isPressed = true;
}

export function release(): void {
  const { past, dials } = getState();
  if (gesture.hasEdited) {
    writeAddress('push');
    const before = past.at(-1);
    if (before)
      dialsOf.set(
        before,
        pick(gesture.dials, (name) => gesture.dials[name] !== dials[name]),
      );
  }
  gesture.dials = dials;
  gesture.isPressed = gesture.hasEdited = false;
}

export function edit(patch: Patch): void {
  const { scene, solved } = getState();
  if (!scene || !solved) return;
  const edited = { ...scene, ...patch };
  try {
    checkEdit(scene.lab, patch);
  } catch (error) {
    return report(error);
  }
  if (!gesture.hasEdited) setState(withUndo(scene));
  gesture.hasEdited = true;
  solveEdited(edited, solved.lab);
  if (!gesture.isPressed) release();
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = getState();
  const target = state[from].at(-1);
  const current = target?.view ? sceneWithView(state) : state.scene;
  if (!target || !current || !state.solved) return;
  const lists = { [from]: state[from].slice(0, -1), [to]: [...state[to], current] };
  if (target.view) return void open(target, { undo: lists }).catch(report);
  const dials = dialsOf.get(target) ?? {};
  dialsOf.set(
    current,
    pick(state.dials, (name) => name in dials),
  );
  gesture.dials = { ...state.dials, ...dials };
  setState({ ...lists, dials: gesture.dials });
  solveEdited(target, state.solved.lab);
  writeAddress('push');
}

export const undo = (): void => travel('past', 'future');
export const redo = (): void => travel('future', 'past');

/** Stops the solve, and takes the controls back to what the pictures show. */
export function cancel(): void {
  client.cancel();
  const { scene, solved } = getState();
  if (!solved || scene === solved.scene) return;
  setState({ scene: solved.scene });
  writeAddress('replace');
}

export const setDials = (dials: Dials): void => setState((state) => ({ dials: { ...state.dials, ...dials } }));
