import { press, redo, release, undo } from './actions.ts';
import { goToStep, seek, setSpeed, stepBy, togglePlay } from './player.ts';
import { getState } from './store.ts';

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

/** Whether the focused control has its own use for the key. */
function claims(target: Element, key: string): boolean {
  if (target.matches('textarea, select, input:not([type]), input[type=text]')) return true;
  if (key === ' ') return target.matches('button:not(.handle), summary, input[type=checkbox], input[type=radio]');
  return key.length > 1 && target.matches('input[type=range]:not(.scrubber), input[type=radio]');
}

function onKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.defaultPrevented || event.altKey || target.closest('dialog')) return;
  if (event.ctrlKey || event.metaKey) {
    const key = event.key.toLowerCase();
    if ((key !== 'z' && key !== 'y') || target.matches('textarea, input:not([type]), input[type=text]')) return;
    event.preventDefault();
    return key === 'y' || event.shiftKey ? redo() : undo();
  }
  if (!Object.hasOwn(PLAYER_KEYS, event.key) || claims(target, event.key)) return;
  event.preventDefault();
  PLAYER_KEYS[event.key]();
}

/** The page-wide keys, and the bounds of gestures. */
export function startInput(): void {
  addEventListener('keydown', onKey);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, press, { capture: true });
  // A drop-down list swallows the release of the press that opened it, so its change ends the gesture.
  for (const type of ['pointerup', 'pointercancel', 'keyup', 'change', 'blur']) addEventListener(type, release);
}
