import type { Show } from '../../../stage/lab/show.ts';
import { constructionTimeline } from '../../../stage/lab/timeline.ts';
import type { ReachShowing } from '../showing.ts';
import { describe, narrate, pseudocodeFor, reportOf } from './narration.ts';
import { partPicture } from './part.ts';
import { spherePicture } from './sphere.ts';
import { areaText, shareText, zonesIn } from './zones.ts';

function factsOf({ result }: ReachShowing): Show['facts'] {
  const { undercut, mould, covering } = result.reach;
  const count = covering ? `${covering.approaches.length}${covering.isCutShort ? '+' : ''}` : '…';
  return [
    ['Undercut', shareText(undercut.share)],
    [mould ? 'Slides' : 'Set-ups', count],
    ['Area', areaText(result, 1)],
  ];
}

export function reachShow(showing: ReachShowing): Show {
  const zones = zonesIn(showing);
  return {
    pictures: [partPicture(showing), spherePicture(showing)],
    timeline: constructionTimeline({ steps: zones, total: zones.length }, ({ name, ink }) => ({ text: name, ink })),
    pseudocode: pseudocodeFor(showing),
    method: 'reach by clipping',
    facts: factsOf(showing),
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
    report: () => reportOf(showing),
  };
}
