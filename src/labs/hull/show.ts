import type { HullLabStep } from '../../scene/hull/solver.ts';
import type { Show } from '../../stage/lab.ts';
import { hue } from '../../stage/palette.ts';
import { count, fixed } from '../../stage/phrase.ts';
import { constructionTimeline, type Phase } from '../../stage/timeline.ts';
import { type HullShowing, momentAt } from './moment.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { planePicture, spherePicture } from './pictures.ts';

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
    pictures: [spherePicture(showing), planePicture(showing)],
    timeline: constructionTimeline(result.trace, phaseOf),
    pseudocode: pseudocodeFor(scene.algorithm),
    facts: [
      ['Hemispherical', result.pole ? 'yes' : 'no'],
      ['Corners', count(result.corners.length)],
      ['Both methods', result.agree ? 'agree' : 'differ'],
      ['Intersection', result.intersection.kind.replace('-', ' ')],
      ['Its area', fixed(result.intersection.area, 4)],
    ],
    narrate: ({ step }) => narrate(showing, momentAt(result, scene.algorithm, step)),
    describe: (subject) => describe(showing, subject),
  };
}
