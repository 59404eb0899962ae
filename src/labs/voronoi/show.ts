import { sum } from '../../core/math/lists.ts';
import type { VoronoiStep } from '../../core/sphere/voronoi.ts';
import type { Construction } from '../../scene/voronoi/solver.ts';
import { count, fixed } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { constructionTimeline, type Phase } from '../../stage/lab/timeline.ts';
import { aheadPerObject } from '../../stage/picture/ahead.ts';
import { hue } from '../../stage/picture/palette.ts';
import { proofPictures } from './diagrams/index.ts';
import { describe, narrate, pseudocodeFor } from './narration.ts';
import { outlinesOf } from './pictures/outlines.ts';
import { hullPicture } from './pictures/hull.ts';
import { spherePicture } from './pictures/sphere.ts';
import { areasOf, isLocating, outlookOf, siteCount, type VoronoiShowing } from './showing.ts';

const PHASES: Record<VoronoiStep['kind'], Phase> = {
  insert: { text: 'hull', ink: hue(0, 'mid') },
  ring: { text: 'rings', ink: hue(0, 'mid') },
  flip: { text: 'repair', ink: 'wrong' },
  vertex: { text: 'vertices', ink: hue(2, 'mid') },
  arc: { text: 'arcs', ink: hue(1, 'mid') },
  lune: { text: 'lunes', ink: hue(1, 'mid') },
};

const factsOf = aheadPerObject('facts', (construction: Construction): Show['facts'] => {
  const { diagram, kim } = construction;
  const tests = diagram.kind === 'hull' ? diagram.hull.sideTests : 0;
  if (kim) {
    return [
      ['Wrong arcs', `${count(kim.wrongArcs.length)} of ${count(sum(kim.solid.faces.map((face) => face.length)) / 2)}`],
      ["Kim's plane tests", kim.gaveUp ? 'gave up' : count(tests)],
      ["Brown's", kim.brownTests === undefined ? 'not run' : count(kim.brownTests)],
    ];
  }
  return [
    ['Sites', count(siteCount(construction))],
    ['Arcs', count(outlinesOf(diagram).owners.length / 2)],
    ['Total area', `${fixed(areasOf(construction).reduce((total, area) => total + area) / Math.PI, 6)} π`],
    ['Plane tests', count(tests)],
  ];
});

export function show(showing: VoronoiShowing): Show {
  const { construction, descent } = showing.result;
  const outlook = outlookOf(showing);
  return {
    pictures: [hullPicture(showing, outlook), spherePicture(showing, outlook), ...proofPictures(showing, outlook)],
    timeline: isLocating(showing)
      ? constructionTimeline({ steps: descent, total: descent.length }, ({ level }) => ({
          text: `level ${level}`,
          ink: hue(0, level % 2 ? 'mid' : 'tint'),
        }))
      : constructionTimeline(construction.trace, ({ kind }) => PHASES[kind]),
    pseudocode: pseudocodeFor(showing),
    facts: factsOf(construction),
    files: [{ title: 'Cells as GeoJSON', format: 'cells.geojson' }],
    narrate: (playhead) => narrate(showing, playhead),
    describe: (subject) => describe(showing, subject),
  };
}
