import { press, release } from './actions.ts';
import { explore, toggleLesson, turnSlide } from './lessons.ts';
import { goToStep, seek, setSpeed, stepBy, togglePlay } from './player.ts';
import { togglePresenting, toggleSpotlight } from './presenting.ts';
import { getState, isAsking, setState, slideOf } from './store.ts';
import { redo, undo } from './undo.ts';

const PLAYER_KEYS: Record<string, () => void> = {
  ' ': togglePlay,
  ArrowLeft: () => stepBy(-1),
  ArrowRight: () => stepBy(1),
  Home: () => goToStep(0),
  End: () => seek(Infinity),
  '+': () => setSpeed(getState().speed * 2),
  '=': () => setSpeed(getState().speed * 2),
  '-': () => setSpeed(getState().speed / 2),
};

const PAGE_KEYS: Record<string, () => void> = {
  PageDown: () => turnSlide(1),
  PageUp: () => turnSlide(-1),
  Escape: () => (slideOf(getState()) ? explore() : getState().presenting && togglePresenting()),
  l: toggleLesson,
  p: togglePresenting,
  s: toggleSpotlight,
  '?': () => setState({ dialog: 'keys' }),
};

function actionFor(key: string): (() => void) | undefined {
  const state = getState();
  if (state.page || state.embedded) return state.page ? undefined : PLAYER_KEYS[key];
  // Outside a lesson or a talk, these two scroll as usual.
  if (key.startsWith('Page') && !state.reading && !state.presenting) return undefined;
  return PAGE_KEYS[key.length === 1 ? key.toLowerCase() : key] ?? (isAsking(state) ? undefined : PLAYER_KEYS[key]);
}

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches('textarea, input:not([type]), input[type=text]');

/** Whether the focused control has its own use for the key. */
function claims(target: Element, key: string): boolean {
  // A clicker must work whatever was last touched.
  if (key.startsWith('Page')) return false;
  if (key === 'Escape') return target.matches('input:not([type])');
  if (isTextField(target) || target.matches('select')) return true;
  if (key === ' ') return target.matches('button:not(.handle), summary, input[type=checkbox], input[type=radio]');
  return key.length > 1 && target.matches('input[type=range]:not(.scrubber), input[type=radio]');
}

function onKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.defaultPrevented || event.altKey || target.closest('dialog[open]')) return;
  if (event.ctrlKey || event.metaKey) {
    const key = event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || isTextField(target)) return;
    event.preventDefault();
    return key === 'y' || event.shiftKey ? redo() : undo();
  }
  const action = actionFor(event.key);
  if (!action || claims(target, event.key)) return;
  event.preventDefault();
  action();
}

/** The page-wide keys, and the bounds of gestures. */
export function startInput(): void {
  addEventListener('keydown', onKey);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, press, { capture: true });
  // A drop-down list swallows the release of the press that opened it, so its change ends the gesture.
  for (const type of ['pointerup', 'pointercancel', 'keyup', 'change', 'blur']) addEventListener(type, release);
}
