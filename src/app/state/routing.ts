import { InputError } from '../../core/math/input-error.ts';
import type { LabName } from '../../scene/schemas.ts';
import { FIRST_LAB, loadLab } from '../labs.ts';
import { routeOf, sceneIn } from '../links.ts';
import { leftScenes, open, openPreset, report } from './actions.ts';
import { sceneInHistory, TOO_LARGE, writeAddress } from './address.ts';
import { getState, watch } from './store.ts';

/** How long the view must rest, in milliseconds, before the address follows it. */
const SETTLE = 250;

let settling: ReturnType<typeof setTimeout> | undefined;

async function followAddress(): Promise<void> {
  clearTimeout(settling);
  let lab: LabName = FIRST_LAB;
  try {
    const route = routeOf(location.hash);
    lab = route.lab;
    const scene = sceneIn(route) ?? sceneInHistory();
    if (scene) return await open(scene, { address: 'keep' });
    if (route.parameters.has(TOO_LARGE))
      throw new InputError("This link's model was too large for it to carry. Open the model's file.");
    const { presets } = await loadLab(lab);
    const preset = presets.find(({ id }) => id === route.parameters.get('preset'));
    const left = getState().scene?.lab === lab ? undefined : leftScenes.get(lab);
    await (left && !preset ? open(left, { address: 'replace' }) : openPreset(preset ?? presets[0], 'replace'));
  } catch (error) {
    if (!getState().solved)
      await loadLab(lab)
        .then(({ presets }) => openPreset(presets[0], 'keep'))
        .catch(report);
    report(error);
  }
  if (getState().error) clearTimeout(settling);
}

/** Opens what the address names, now and whenever it changes, and keeps the address up with the view. */
export function startRouting(): void {
  addEventListener('popstate', () => void followAddress());
  watch(
    ({ layers, dials, cameras, playing, time, step }) => [layers, dials, cameras, playing || time, step],
    () => {
      clearTimeout(settling);
      const { hash } = location;
      settling = setTimeout(() => hash === location.hash && writeAddress('replace'), SETTLE);
    },
  );
  void followAddress();
}
