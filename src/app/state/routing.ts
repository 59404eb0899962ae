import type { LabName } from '../../scene/schemas.ts';
import { FIRST_LAB, loadLab } from '../labs.ts';
import { isPracticeLink, pageAt, type Route, routeOf, sceneIn, slideAt } from '../links.ts';
import { open, openPreset, report, showPage } from './actions.ts';
import { lastAddressOf, writeAddress } from './address.ts';
import { takeBack } from './large-fields.ts';
import { packedInPage } from './lesson-sources.ts';
import { openLesson } from './lessons.ts';
import { getState, setState, watch } from './store.ts';

/** How long the view must rest, in milliseconds, before the address follows it. */
const SETTLE = 250;

let settling: ReturnType<typeof setTimeout> | undefined;

const sceneAt = async (route: Route): Promise<unknown> =>
  sceneIn(route, await takeBack(route.parameters.getAll('kept')));

async function followAddress(): Promise<void> {
  clearTimeout(settling);
  let lab: LabName = FIRST_LAB;
  try {
    const { hash } = location;
    if (isPracticeLink(hash)) return await (await import('../practice/opening.ts')).openPractice(hash);
    const [page, slide] = [pageAt(location.hash), slideAt(location.hash)];
    if (page) return showPage(page);
    if (slide) setState({ embedded: slide.embed });
    if (slide) return await openLesson(slide.source, slide.address ?? 0, 'replace', slide.packed);
    if (!location.hash && packedInPage()) return await openLesson('file', 0, 'replace');
    const route = routeOf(location.hash);
    lab = route.lab;
    setState({ embedded: route.parameters.has('embed') });
    const scene = await sceneAt(route);
    if (scene) return await open(scene, { address: 'keep' });
    const { presets } = await loadLab(lab);
    const preset = presets.find(({ id }) => id === route.parameters.get('preset'));
    const { scene: current, page: leftPage, practice } = getState();
    const last = current && (current.lab !== lab || leftPage || practice) && !preset ? lastAddressOf(lab) : undefined;
    const left = last && (await sceneAt(routeOf(last)).catch(() => undefined));
    await (left ? open(left, { address: 'replace' }) : openPreset(preset ?? presets[0], 'replace'));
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
    ({ layers, dials, cameras, up, playing, time, step }) => [layers, dials, cameras, up, playing || time, step],
    () => {
      clearTimeout(settling);
      const { hash } = location;
      settling = setTimeout(() => hash === location.hash && writeAddress('replace'), SETTLE);
    },
  );
  void followAddress();
}
