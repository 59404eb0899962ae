import { fixed, listed, say } from '../../stage/lab/phrase.ts';
import { showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import { solidPicture } from './pictures/solid.ts';
import { spherePicture } from './pictures/sphere.ts';
import { type ExtremeShowing, faceTerm, momentAt, vertexTerm } from './showing.ts';

export const teaching: Teaching<ExtremeShowing> = {
  words: { nH: 'accent', axis: 'second', wrong: 'wrong', normal: 'right', active: 'active', border: 'second' },
  things: ({
    result: {
      model: { solid },
    },
  }) => [
    ...solid.vertices.map((_, vertex) => vertexTerm(solid, vertex)),
    ...solid.faces.map((_, face) => faceTerm(solid, face)),
  ],
  riddles: {
    'next-vertex': {
      ask: 'Which vertex will be lowest next?',
      pose(showing, playhead) {
        const { truth, model } = showing.result;
        const now = momentAt(showing.result, playhead).extreme;
        const next = truth.find(
          ({ from, to, vertices }) =>
            from >= playhead.time && to > from && !vertices.every((vertex) => now.includes(vertex)),
        );
        const picture = solidPicture(showing);
        return (
          next && {
            kind: 'vertex',
            right: next.vertices,
            pictures: [showingOnly(picture, picture.draw(playhead))],
            because: say`At t = ${fixed(next.from)} the lowest becomes ${listed(next.vertices, (vertex) => vertexTerm(model.solid, vertex))}.`,
            revealAt: (next.from + next.to) / 2,
          }
        );
      },
    },
    'next-region': {
      ask: 'Which region will nH enter next?',
      pose(showing, playhead) {
        const { visits, model } = showing.result;
        const now = momentAt(showing.result, playhead).visit.face;
        const next = visits.find(({ from, to, face }) => from >= playhead.time && to > from && face !== now);
        const picture = spherePicture({ ...showing, layers: { voronoi: true } });
        const withoutRoute = picture.draw(playhead).filter((mark) => !(mark && mark.kind === 'lines' && mark.dashed));
        return (
          next && {
            kind: 'face',
            right: [next.face],
            pictures: [showingOnly(picture, withoutRoute)],
            because: say`It enters the region of ${faceTerm(model.solid, next.face)} at t = ${fixed(next.from)}.`,
            revealAt: (next.from + next.to) / 2,
          }
        );
      },
    },
  },
};
