import type { Placing } from '../../../core/visibility/reach/cover.ts';
import type { Reach, Zone } from '../../../scene/visibility/reach.ts';
import type { ReachResult } from '../../../scene/visibility/solver.ts';
import { fixed, percent, type Term, withUnit } from '../../../stage/lab/phrase.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import type { ReachShowing } from '../showing.ts';

/** A zone as it is shown. They come in the order of the steps, and between them cover the part. */
export interface NamedZone extends Zone {
  name: string;
  ink: Ink;
  line: 'shadows' | 'draft' | 'cover' | 'left';
  approach?: Placing;
}

/** Apart from the halves' blue and green, the walls' amber and the undercut's red. */
const SLIDE_HUES = [6, 3, 4, 7];
const SETUP_HUES = [0, 2, 1, 6, 3, 4];

export const zonesOf = lastOf(({ mould, reached, undercut, covering }: Reach, withCover: boolean): NamedZone[] => {
  const cover = withCover ? covering : undefined;
  const own: NamedZone[] = mould
    ? [
        { ...mould.cavity, name: 'Cavity', ink: hue(0, 'mid'), line: 'shadows' },
        { ...mould.core, name: 'Core', ink: hue(2, 'mid'), line: 'shadows' },
        { ...mould.undrafted, name: 'Too little draft', ink: hue(1, 'mid'), line: 'draft' },
      ]
    : reached && !cover
      ? [{ ...reached, name: 'Reached', ink: hue(0, 'mid'), line: 'shadows' }]
      : [];
  const approaches = (cover?.approaches ?? []).map((approach, k): NamedZone => ({
    ...approach,
    name: `${mould ? 'Slide' : 'Set-up'} ${k + 1}`,
    ink: mould
      ? hue(SLIDE_HUES[k % SLIDE_HUES.length], k < SLIDE_HUES.length ? 'strong' : 'mid')
      : hue(SETUP_HUES[k], 'mid'),
    line: 'cover',
    approach,
  }));
  const name = !cover ? 'Undercut' : mould ? 'No slide found' : 'Not reached';
  const left: NamedZone = { ...(cover?.left ?? undercut), name, ink: 'wrong', line: 'left' };
  return [...own, ...approaches, ...(cover && left.share === 0 ? [] : [left])];
});

export const zoneTerm = (zones: readonly NamedZone[], id: number): Term => ({
  text: zones[id].name,
  ink: zones[id].ink,
  about: { kind: 'zone', id },
});

/** Finer than a plain percentage, since a small undercut costs as much as a large one. */
export const shareText = (share: number): string =>
  share === 0 ? 'none' : share < 5e-5 ? 'under 0.01%' : share < 0.01 ? `${fixed(100 * share, 2)}%` : percent(share);

export const zonesIn = ({ result, layers }: ReachShowing): NamedZone[] =>
  zonesOf(result.reach, !result.reach.mould || layers.slides);

export const areaText = ({ reach, unit }: ReachResult, share: number): string =>
  withUnit(Number((share * reach.area).toPrecision(4)), unit, '²');
