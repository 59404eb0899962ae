import { parseScene } from '../../scene/parse.ts';
import type { Scene } from '../../scene/schemas.ts';
import { linkTo } from '../links.ts';
import { getState, sceneWithView } from './store.ts';

/** Marks an address whose scene is too large for it and is kept in the history entry instead. */
export const TOO_LARGE = 'too-large';

/** Puts the open scene in the address bar, as a new history entry or in place of the current one. */
export function writeAddress(how: 'push' | 'replace'): void {
  const scene = sceneWithView(getState());
  if (!scene) return;
  const link = linkTo(scene);
  if (link === location.hash) return;
  // Copying a large model for every turn of the camera would stall the page.
  if (!link && how === 'replace' && history.state) return;
  try {
    history[`${how}State`](link ? null : scene, '', link ?? `#/${scene.lab}?${TOO_LARGE}`);
  } catch {
    // The browser limits the size and rate of entries. The scene stays open all the same.
  }
}

export const sceneInHistory = (): Scene | undefined => (history.state ? parseScene(history.state) : undefined);
