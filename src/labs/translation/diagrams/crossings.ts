import { cyclicPairs } from '../../../core/math/lists.ts';
import { turn2, type Vec2 } from '../../../core/math/vec2.ts';
import { lerp, type Vec3 } from '../../../core/math/vec3.ts';
import { listOfFaces } from '../../../core/translation/face-table.ts';
import { seenFrom } from '../../../core/translation/plates.ts';
import { counted } from '../../../stage/lab/phrase.ts';
import { crowding, dots } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOfAssembly } from '../pictures/look.ts';
import { projectionPicture, uprightView } from '../pictures/scene.ts';
import type { TranslationShowing } from '../showing.ts';

const flat = ([x, y]: Vec3): Vec2 => [x, y];

function crossingOf([a, b]: Vec3[], [c, d]: Vec3[]): Vec3[] {
  const [atA, atB] = [a, b].map((end) => turn2(flat(c), flat(d), flat(end)));
  const [atC, atD] = [c, d].map((end) => turn2(flat(a), flat(b), flat(end)));
  return atA * atB < 0 && atC * atD < 0 ? [[...flat(lerp(a, b, atA / (atA - atB))), 0]] : [];
}

/** The projection with all its crossings, of which the trace keeps only those that add an arrow. For small scenes. */
export function crossingsPicture(showing: TranslationShowing): Picture {
  const { assembly, viewpoint } = showing.result;
  const { fit } = lookOfAssembly(assembly);
  const edges = listOfFaces(assembly.faces).flatMap(({ rings, object }) =>
    rings
      .flatMap((ring) => cyclicPairs(ring.map((corner) => seenFrom(uprightView(viewpoint), fit(corner)))))
      .map((ends) => ({ ends, object })),
  );
  const crossings = edges.flatMap((edge) =>
    edges.flatMap((other) => (edge.object < other.object ? crossingOf(edge.ends, other.ends) : [])),
  );
  const picture = projectionPicture(showing);
  const marks = [...picture.draw({ time: 0, step: 0 }), dots(crossings, 'ink', 14 * crowding(4 * crossings.length))];
  return {
    ...picture,
    title: 'The shadows along d',
    hint: `${counted(edges.length, 'edge')}, ${counted(crossings.length, 'crossing')}`,
    click: undefined,
    draw: () => marks,
  };
}
