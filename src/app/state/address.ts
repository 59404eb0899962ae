import type { LabName } from '../../scene/schemas.ts';
import { addressOfSlide, linkTo, linkToSlide } from '../links.ts';
import { setAside } from './large-fields.ts';
import { recall, remember } from './storage.ts';
import { getState, sceneWithView, slideOf } from './store.ts';

const leftAt = new Map<LabName, string>();

/** Where a lab was left in this tab. */
export const lastAddressOf = (lab: LabName): string | undefined => leftAt.get(lab) ?? recall('sessionStorage', lab);

export function setAddress(hash: string, how: 'push' | 'replace'): void {
  if (hash === location.hash) return;
  try {
    // An embedded lab must not fill the history of the page around it.
    history[`${getState().embedded ? 'replace' : how}State`](null, '', hash);
  } catch {
    // The browser limits the rate of entries. The scene stays open all the same.
  }
}

/** Puts the open scene in the address bar, as a new history entry or in place of the current one. */
export function writeAddress(how: 'push' | 'replace'): void {
  const state = getState();
  if (state.reading && slideOf(state)) {
    const { source, packed, lesson, index } = state.reading;
    const query = { packed, embed: state.embedded };
    return setAddress(linkToSlide(source, addressOfSlide(source, lesson, index), query), how);
  }
  const scene = sceneWithView(state);
  if (!scene || state.page) return;
  if (state.practice) return setAddress(state.practice.address, 'replace');
  const { rest, references } = setAside(scene);
  const link = [linkTo(rest), ...references.map((reference) => `kept=${reference}`)].join('&');
  leftAt.set(scene.lab, link);
  remember('sessionStorage', scene.lab, link);
  setAddress(state.embedded ? `${link}&embed` : link, how);
}
