import { getState, setState } from './store.ts';

/** Where the browser has it, this lets Esc reach the page in full screen. */
const keyboard = (navigator as { keyboard?: { lock(keys: string[]): Promise<void> } }).keyboard;

function setPresenting(presenting: boolean): void {
  document.documentElement.classList.toggle('presenting', presenting);
  setState({ presenting, spotlight: false });
}

/** Where full screen is refused, the page still presents inside its window. */
export function togglePresenting(): void {
  setPresenting(!getState().presenting);
  if (getState().presenting) {
    document.documentElement
      .requestFullscreen?.()
      .then(() => keyboard?.lock(['Escape']))
      .catch(() => undefined);
  } else if (document.fullscreenElement) {
    void document.exitFullscreen();
  }
}

export const toggleSpotlight = (): void => setState(({ spotlight }) => ({ spotlight: !spotlight }));

export function startPresenting(): void {
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
}
