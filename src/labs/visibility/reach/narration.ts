import { negate } from '../../../core/math/vec3.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import { LEAST_GAIN } from '../../../core/visibility/reach/cover.ts';
import { importedOf } from '../../../scene/shape.ts';
import { counted, type Phrase, plainText, say, type Term, triple } from '../../../stage/lab/phrase.ts';
import type { CodeLine, Narration, Report } from '../../../stage/lab/show.ts';
import type { Subject } from '../../../stage/picture/figure.ts';
import type { Playhead } from '../../../stage/picture/picture.ts';
import type { ReachShowing } from '../showing.ts';
import { areaText, shareText, zonesIn, zoneTerm } from './zones.ts';

export function pseudocodeFor({ result }: ReachShowing): CodeLine[] {
  const { mould } = result.reach;
  return [
    { id: 'search', text: "sift the part's own directions; refine the best" },
    { id: 'shadows', text: 'cut each face under the outline; test each piece' },
    ...(mould ? [{ id: 'draft', text: 'mark the walls that lean too little' }] : []),
    { id: 'cover', text: `add the ${mould ? 'slide' : 'set-up'} that reaches most of the rest` },
    { id: 'left', text: 'mark what is left' },
  ];
}

function verdictOf({ scene, result: { reach } }: ReachShowing): Phrase {
  const { direction, undercut, mould, best } = reach;
  const rotary = isRotary(scene.machine);
  const name: Term = { text: rotary ? 'axis' : 'd', ink: 'accent' };
  const start = say`${rotary ? 'With the' : mould ? 'Opening along' : 'From'} ${name} ${rotary ? 'along' : '='} ${triple(direction)}`;
  if (undercut.share === 0) return say`${start}, nothing is undercut, so no direction is better.`;
  const rank = !scene.setup
    ? ', the least that a search found'
    : best.length > 0
      ? `; the best found leaves ${shareText(best[0].undercut)}`
      : '';
  return say`${start}, ${shareText(undercut.share)} of the area is ${mould ? 'undercut' : 'out of reach'}${rank}.`;
}

function coverageOf({ result: { reach } }: ReachShowing): string {
  const { covering, mould, undercut } = reach;
  if (!covering || undercut.share === 0) return '';
  const { approaches, left, isCutShort } = covering;
  if (approaches.length === 0)
    return left.share < LEAST_GAIN
      ? 'It is too small to look for a slide.'
      : 'No straight slide was found that reaches it.';
  const chosen = `${counted(approaches.length, mould ? 'slide' : 'set-up')}, chosen greedily,`;
  const verb = `${mould ? 'release' : 'reach'}${approaches.length > 1 ? '' : mould ? 's' : 'es'}`;
  if (left.share === 0) return `${chosen} ${verb} ${mould ? 'it' : 'the whole part'}.`;
  return `${chosen} ${verb} all but ${shareText(left.share)}${isCutShort ? '; more would be needed' : ''}.`;
}

export function narrate(showing: ReachShowing, { step }: Playhead): Narration {
  const zones = zonesIn(showing);
  const zone = zones.at(step);
  if (!zone) return { line: 'search', sentence: say`${verdictOf(showing)} ${coverageOf(showing)}` };
  const { line, approach, share } = zone;
  const { mould } = showing.result.reach;
  const what = {
    shadows: mould
      ? `what is in sight along ${triple(step === 0 ? mould.opening : negate(mould.opening))}`
      : 'what is in sight along d',
    draft: `what leans by less than ${showing.scene.draft}°, and would drag on the mould`,
    cover: `what ${isRotary(showing.scene.machine) ? 'an axis along' : 'the direction'} ${approach && triple(approach.direction)} adds`,
    left: 'what stays in shadow',
  }[line];
  return { line, sentence: say`${zoneTerm(zones, step)} is ${what}: ${shareText(share)} of the area.` };
}

export function describe(showing: ReachShowing, { kind, id }: Subject): Phrase {
  const { result } = showing;
  if (kind === 'pull') {
    const { direction, undercut } = result.reach.best[id];
    return [`Direction ${id + 1}, ${triple(direction)}. Undercut: ${shareText(undercut)}`];
  }
  const zones = zonesIn(showing);
  const { share, approach } = zones[id];
  return say`${zoneTerm(zones, id)}${approach ? `, along ${triple(approach.direction)}` : ''}: ${areaText(result, share)}, ${shareText(share)} of the area`;
}

export function reportOf(showing: ReachShowing): Report {
  const { scene, result } = showing;
  const { mould, best } = result.reach;
  const name = importedOf(scene.shape)?.name ?? scene.part ?? 'a part';
  const zones = zonesIn(showing).map(({ name: zone, share, approach }) => [
    zone,
    areaText(result, share),
    shareText(share),
    approach ? triple(approach.direction) : '',
  ]);
  const directions = best.map(({ direction, undercut }, k) => [String(k + 1), triple(direction), shareText(undercut)]);
  return {
    title: `${mould ? 'Mould' : `${scene.machine} milling`} report: ${name}`,
    summary: [
      `${plainText(verdictOf(showing))} ${coverageOf(showing)}`,
      `The whole area is ${areaText(result, 1)}.${mould ? ` The least draft is ${scene.draft}°.` : ''} Reach is by straight rays: the size of ${mould ? 'slides, and whether they clash, is' : 'cutters, holders and fixtures is'} not considered.`,
      ...result.warnings,
    ],
    tables: [
      [['Zone', 'Area', 'Share', isRotary(scene.machine) ? 'Axis' : 'Direction'], ...zones],
      ...(best.length > 0 ? [[['Best found', 'Direction', 'Undercut'], ...directions]] : []),
    ],
  };
}
