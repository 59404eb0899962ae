import type { HullLabStep } from '../../scene/hull/solver.ts';
import { count, fixed } from '../../stage/lab/phrase.ts';
import { areaText } from '../../stage/lab/readings.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline, type Phase } from '../../stage/lab/timeline.ts';
import { hue } from '../../stage/picture/palette.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { mapPicture } from './pictures/map.ts';
import { planePicture } from './pictures/plane.ts';
import { spherePicture } from './pictures/sphere.ts';
import { type HullShowing, isMapped } from './showing.ts';

const PHASES: [text: string, kinds: HullLabStep['kind'][]][] = [
  ['project', ['project', 'reproject']],
  ['rotations', ['gap', 'rotate']],
  ['intersection', ['dual-vertex', 'clip']],
  ['apart?', ['advance', 'meet', 'separate']],
  ['hull', ['scan', 'side-hull', 'merged', 'pivot']],
  ['antipode', ['antipode', 'edge-test']],
  ['linear programs', ['program', 'constraint']],
  ['enclosing sphere', ['cap']],
];

function phaseOf({ kind }: HullLabStep): Phase {
  const index = PHASES.findIndex(([, kinds]) => kinds.includes(kind));
  return { text: PHASES[index][0], ink: hue(index, 'mid') };
}

export function show(showing: HullShowing): Show {
  const { scene, result } = showing;
  return {
    pictures: [spherePicture(showing), isMapped(scene) ? mapPicture(showing) : planePicture(showing)],
    timeline: constructionTimeline(result.trace, phaseOf),
    pseudocode: pseudocodeFor(showing),
    facts: [
      ['Hemispherical', result.pole ? 'yes' : 'no'],
      ['Corners', count(result.corners.length)],
      ['Both methods', result.agree ? 'agree' : 'differ'],
      ['Intersection', result.intersection.kind.replace('-', ' ')],
      ['Its area', scene.globe ? areaText(scene, result.intersection.area) : fixed(result.intersection.area, 4)],
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}
