import { angleBetween, dot } from '../../../core/math/vec3.ts';
import { degrees, say } from '../../../stage/lab/phrase.ts';
import { bareSphere, showingOnly, type Teaching } from '../../../stage/lab/teaching.ts';
import { spherePicture } from '../pictures/sphere.ts';
import { type HullShowing, pointTerm, unitsOf } from '../showing.ts';
import { primerPictures } from './pictures.ts';

export const beyond: Teaching<HullShowing>['riddles'][string] = {
  ask: 'Which point lies outside the hemisphere whose pole is the first point?',
  pose(showing) {
    const points = unitsOf(showing.scene.points);
    const terms = points.map((_, point) => pointTerm(showing.scene, point));
    const right = [...points.keys()].filter((point) => dot(points[point], points[0]) < 0);
    if (right.length === 0) return undefined;
    const picture = primerPictures(showing)?.at(-1) ?? spherePicture(showing);
    return {
      kind: 'point',
      right,
      pictures: [{ ...showingOnly(picture, bareSphere(points, terms)), title: 'The points' }],
      because: say`${terms[right[0]]} is ${degrees(angleBetween(points[right[0]], points[0]), 0)} from ${terms[0]}, so their dot product is negative.`,
    };
  },
};
