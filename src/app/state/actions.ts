import type { Axis } from '../../core/math/axes.ts';
import type { View } from '../../scene/fields.ts';
import { checkEdit, parseScene } from '../../scene/parse.ts';
import { isLabName, type Scene } from '../../scene/schemas.ts';
import { importedOf, type MeshShape, type PointsShape } from '../../scene/shape.ts';
import type { Layers } from '../../stage/lab/lab.ts';
import type { Preset } from '../../stage/lab/presets.ts';
import type { Show } from '../../stage/lab/show.ts';
import type { Patch } from '../../stage/picture/figure.ts';
import { homeCamera } from '../../stage/picture/lens.ts';
import type { Dials } from '../../stage/picture/picture.ts';
import { type AnyLab, loadLab } from '../labs.ts';
import type { Solved } from '../lesson/terms.ts';
import type { Outlook } from '../worker/worker.ts';
import { writeAddress } from './address.ts';
import { client } from './solver.ts';
import { getState, setState, showOf, type State, type UndoLists, withStep } from './store.ts';

export function report(error: unknown, about?: string): void {
  const message = error instanceof Error ? error.message : String(error);
  setState({ error: about ? `${about}: ${message}` : message });
}

export const mayAutoplay = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;

export const homesOf = (show?: Show): State['cameras'] =>
  Object.fromEntries(show?.pictures.map((picture) => [picture.id, homeCamera(picture)]) ?? []);

export const importedIn = (solved?: Pick<Solved, 'lab' | 'scene'>): MeshShape | PointsShape | undefined =>
  importedOf(solved?.lab.shapeOf(solved.scene));

/** Says so when the user's file makes way for something else in the same lab. */
function replacementNotice(next: Pick<Solved, 'lab' | 'scene'>): string[] {
  const { solved, scene } = getState();
  const name = solved && scene?.lab === next.scene.lab ? importedIn({ lab: solved.lab, scene })?.name : undefined;
  return name && !importedIn(next) ? [`${name} was replaced. Undo brings it back.`] : [];
}

const outlookOf = (lab: AnyLab, { layers, dials, up }: View = {}): Outlook => ({
  layers: { ...Object.fromEntries(lab.layers.map(({ id, on }) => [id, on])), ...layers },
  dials: { ...lab.dials, ...dials },
  up,
});

export function viewState(solved: Solved, view: View = {}): Partial<State> {
  const { layers, dials, up } = outlookOf(solved.lab, view);
  const show = showOf({ solved, layers, dials, up, reading: undefined });
  const isMotion = show?.timeline.kind === 'motion';
  return {
    layers,
    dials,
    up,
    cameras: { ...homesOf(show), ...view.cameras },
    time: view.time ?? (isMotion ? 0 : Infinity),
    step: view.step,
    playing: isMotion && view.time === undefined && mayAutoplay(),
  };
}

export interface Opening {
  address?: 'push' | 'replace' | 'keep';
  /** How the undo lists change. By default the open scene can be undone to. */
  undo?: UndoLists;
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
export async function solveAndShow(
  { view, ...fields }: Scene,
  { address = 'push', undo, presetId, notices, also }: Opening = {},
): Promise<void> {
  const request = ++latestRequest;
  const scene = fields as Scene;
  const loading = loadLab(scene.lab);
  const outlook = loading.then((lab) => outlookOf(lab, view));
  const [lab, result] = await Promise.all([loading, client.solve(scene, outlook), outlook]);
  const unprepared = (await lab.prepare?.(scene)) ?? [];
  if (!result || request !== latestRequest) return;
  const solved = { lab, scene, result };
  const viewed = viewState(solved, view);
  if (getState().preview) {
    // Building a large model's show and putting it on the page are a task each.
    await new Promise((resolve) => setTimeout(resolve));
    if (request !== latestRequest) return;
  }
  const { reading } = getState();
  const opened: State = {
    ...getState(),
    ...(undo ?? getState().practice?.outside ?? withStep(getState())),
    ...viewed,
    scene,
    solved,
    preview: undefined,
    presetId,
    notices: [...new Set([...(notices ?? replacementNotice(solved)), ...unprepared])],
    error: undefined,
    hovered: undefined,
    marked: undefined,
    page: undefined,
    practice: undefined,
    quiz: undefined,
    // Another lab has a lesson of its own to offer.
    reading:
      reading && (reading.source === scene.lab || !isLabName(reading.source))
        ? { ...reading, exploring: true }
        : undefined,
  };
  setState({ ...opened, ...also?.(opened) });
  if (address !== 'keep') writeAddress(address);
}

export const open = async (input: unknown, opening?: Opening): Promise<void> =>
  solveAndShow(parseScene(input), opening);

export const openPreset = ({ id, scene }: Preset, address?: Opening['address']): Promise<void> =>
  open(scene, { presetId: id, address });

function solveEdited(scene: Scene, lab: AnyLab): void {
  const request = ++latestRequest;
  const replaced = replacementNotice({ lab, scene });
  if (replaced.length > 0) setState({ notices: replaced });
  setState({ scene, presetId: undefined, quiz: undefined, marked: undefined });
  const { layers, dials, up } = getState();
  client.solve(scene, { layers, dials, up }, true).then(
    (result) => result && setState({ solved: { lab, scene, result }, error: undefined, hovered: undefined }),
    (error: unknown) => request === latestRequest && report(error),
  );
}

/** All the edits made while a pointer or a key is down are one gesture: one undo step and one history entry. */
const gesture = { isPressed: false, hasEdited: false };

export function press(): void {
  gesture.isPressed = true;
}

export function release(): void {
  if (gesture.hasEdited) writeAddress('push');
  gesture.isPressed = gesture.hasEdited = false;
}

/** Dials that belong with the edit are given with it, so that one undo takes back both. */
export function edit(wanted: Patch, dials?: Dials): void {
  const { scene, solved, practice } = getState();
  const allowed = Object.entries(wanted).filter(([field]) => practice?.free.includes(field) ?? true);
  if (!scene || !solved || (practice && allowed.length === 0)) return;
  const patch = Object.fromEntries(allowed);
  const edited = { ...scene, ...patch };
  try {
    checkEdit(scene.lab, patch);
  } catch (error) {
    return report(error);
  }
  if (!gesture.hasEdited) setState(withStep(getState()));
  gesture.hasEdited = true;
  if (dials) setState((state) => ({ dials: { ...state.dials, ...dials } }));
  solveEdited(edited, solved.lab);
  if (!gesture.isPressed) release();
}

/** Stops the solve, and takes the controls back to what the pictures show. */
export function cancel(): void {
  client.cancel();
  const { scene, solved } = getState();
  if (!solved || scene === solved.scene) return;
  setState({ scene: solved.scene });
  writeAddress('replace');
}

/** What the last call of `changeOutlook` is still waiting to show. */
let awaited: Outlook | undefined;

/** The pictures of a large result change once the worker has built them. */
function changeOutlook(layers?: Layers, dials?: Dials): void {
  const { solved, ...state } = getState();
  const from = awaited ?? state;
  const next = {
    layers: layers ? { ...from.layers, ...layers } : from.layers,
    dials: dials ? { ...from.dials, ...dials } : from.dials,
    up: state.up,
  };
  const show = (): void => {
    if (awaited !== next) return;
    awaited = undefined;
    if (getState().solved?.lab === solved?.lab) setState({ layers: next.layers, dials: next.dials });
  };
  awaited = next;
  const ready = solved && client.rehearse(solved.result, next);
  if (ready) void ready.then(show, show);
  else show();
}

export const setDials = (dials: Dials): void => changeOutlook(undefined, dials);
export const setLayers = (layers: Layers): void => changeOutlook(layers);

/** Stands the model on another axis, and looks at it afresh. */
export function setUp(up: Axis): void {
  const patch = getState().solved?.lab.standOn?.(up);
  if (patch) edit(patch);
  setState((state) => ({ up, cameras: homesOf(showOf({ ...state, up })) }));
}
