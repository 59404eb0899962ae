import { writeJson } from '../../formats/json.ts';
import { getState, sceneWithView } from '../state/store.ts';

/** Long enough for a browser that first asks where to save. */
const URL_LIFE = 120_000;

export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(typeof content === 'string' ? new Blob([content]) : content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE);
}

export function saveScene(): void {
  const scene = sceneWithView(getState());
  if (scene) download(`${scene.lab}-scene.json`, `${writeJson(scene)}\n`);
}
