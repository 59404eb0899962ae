import type { HullLabStep } from '../../scene/hull/solver.ts';
import { count, degrees, fixed } from '../../stage/lab/phrase.ts';
import { areaText } from '../../stage/lab/readings.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline, type Phase } from '../../stage/lab/timeline.ts';
import { hue } from '../../stage/picture/palette.ts';
import { diagramsOf } from './diagrams/index.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { mapPicture } from './pictures/map.ts';
import { planePicture } from './pictures/plane.ts';
import { spherePicture } from './pictures/sphere.ts';
import { primerPictures } from './primer/pictures.ts';
import { type HullShowing, isMapped, sendUnitsAhead } from './showing.ts';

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

const PHASE_OF = Object.fromEntries(
  PHASES.flatMap(([text, kinds], index) =>
    kinds.map((kind): [string, Phase] => [kind, { text, ink: hue(index, 'mid') }]),
  ),
);

/** Only those that the scene or a layer asks for. */
function furtherFacts({ result: { convexity, equators }, layers }: HullShowing): [string, string][] {
  const facts: [string, string][] = [];
  const spoken = (term: string): string => term.replace('strictly-', 'strictly ');
  if (layers.span)
    facts.push(
      ['The points, filled in', spoken(convexity.span)],
      ['Their intersection', spoken(convexity.intersection)],
    );
  if (equators)
    facts.push(
      ["Algorithm P's clearance", degrees(equators.P.clearance)],
      ['Optimal clearance', equators.optimal ? degrees(equators.optimal.clearance) : 'too many points'],
    );
  return facts;
}

export function show(showing: HullShowing): Show {
  const { scene, result } = showing;
  sendUnitsAhead(showing);
  return {
    pictures: primerPictures(showing) ?? [
      spherePicture(showing),
      isMapped(scene) ? mapPicture(showing) : planePicture(showing),
      ...diagramsOf(showing),
    ],
    timeline: constructionTimeline(result.trace, ({ kind }) => PHASE_OF[kind]),
    pseudocode: pseudocodeFor(showing),
    facts: [
      ['Hemispherical', result.pole ? 'yes' : 'no'],
      ['Corners', count(result.corners.length)],
      ['Both methods', result.agree ? 'agree' : 'differ'],
      ['Intersection', result.intersection.kind.replace('-', ' ')],
      ['Its area', scene.globe ? areaText(scene, result.intersection.area) : fixed(result.intersection.area, 4)],
      ...furtherFacts(showing),
    ],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}
