import type { Path } from '../../core/geodesic/paths.ts';
import { mean } from '../../core/math/vec3.ts';
import { listed, type Phrase, say } from '../../stage/lab/phrase.ts';
import { showingOnly, type Teaching } from '../../stage/lab/teaching.ts';
import { closed, dotFor, faces, label, lines } from '../../stage/picture/marks.ts';
import { hue } from '../../stage/picture/palette.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { lookOf } from '../../stage/picture/solid.ts';
import { lengthText } from './mesh/look.ts';
import { modelPicture } from './mesh/model.ts';
import { sourceTerm } from './mesh/narration.ts';
import { solidPicture } from './pictures/solid.ts';
import { type ConvexShowing, faceTerm, type GeodesicShowing, isConvex, isMesh, spreadOf } from './showing.ts';

/** The faces under each shortest path to the first target. */
function stripsOf({ result }: ConvexShowing): number[][] {
  const { faceOf, twins } = result.surface;
  const stripOf = ({ crossings, face }: Path): number[] => [...crossings.map((edge) => faceOf[twins[edge]]), face];
  return result.routes.at(0)?.slicePaths.map(stripOf) ?? [];
}

function bareSolid(showing: ConvexShowing): Picture[] {
  const spread = spreadOf(showing.result);
  const { solid } = spread.ground;
  const { polygons, faceHues } = lookOf(solid);
  const picture = solidPicture(showing);
  return [
    showingOnly(picture, [
      faces(
        polygons,
        faceHues.map((each) => hue(each, 'tint')),
        'solid',
        { about: { kind: 'face' } },
      ),
      lines(polygons.map(closed), 'ink', 2),
      ...picture.draw({ time: 0, step: 0 }).filter((mark) => mark && (mark.kind === 'handle' || mark.kind === 'label')),
      ...polygons.map((polygon, face) =>
        label(mean(polygon), faceTerm(spread, face).text, {
          facing: solid.normals[face],
          tone: 'quiet',
          centred: true,
        }),
      ),
    ]),
  ];
}

const named = ({ result }: ConvexShowing, list: readonly number[]): Phrase =>
  listed(list, (face) => faceTerm(spreadOf(result), face));

export const teaching: Teaching<GeodesicShowing> = {
  words: {
    source: 'accent',
    path: 'accent',
    target: 'second',
    ridge: 'wrong',
    interval: 'active',
    saddle: 'active',
    edges: 'second',
    defect: 'active',
    detour: 'active',
    shortcut: 'right',
    walk: 'right',
    shared: 'right',
    earlier: 'muted',
  },
  things: ({ result }) =>
    'terrain' in result
      ? result.sources.map((_, id) => ({ text: `s${id}`, ink: hue(id), about: { kind: 'source', id } }))
      : result.solid.faces.map((_, face) => faceTerm(spreadOf(result), face)),
  riddles: {
    approach: {
      ask: "From which face does the shortest path enter the target's face?",
      pose(showing) {
        if (!isConvex(showing)) return undefined;
        const strips = stripsOf(showing).filter((strip) => strip.length > 1);
        if (strips.length === 0) return undefined;
        const right = strips.map((strip) => strip[strip.length - 2]);
        return {
          kind: 'face',
          right,
          pictures: bareSolid(showing),
          because: say`It runs over ${named(showing, strips[0])}.`,
        };
      },
    },
    'nearest-source': {
      ask: 'Which source is nearest to the target, over the surface?',
      pose(showing) {
        const trail = isMesh(showing) && showing.result.sources.length > 1 && showing.result.routes.at(0)?.trail;
        if (!isMesh(showing) || !trail) return undefined;
        const { result } = showing;
        const picture = modelPicture({ ...showing, layers: {} });
        const marks = picture
          .draw({ time: 0, step: 0 })
          .map((mark) =>
            mark && mark.kind === 'handle' && mark.about
              ? dotFor(mark, { ghost: 0.4, about: { kind: 'source', ids: [mark.about.id] } })
              : mark,
          );
        return {
          kind: 'source',
          right: [trail.source],
          pictures: [showingOnly(picture, marks)],
          because: say`From ${sourceTerm(result, trail.source)} it is ${lengthText(result, trail.length)}.`,
        };
      },
    },
    avoided: {
      ask: 'Which face can the shortest path leave out?',
      pose(showing) {
        if (!isConvex(showing)) return undefined;
        const strips = stripsOf(showing);
        const right = [...showing.result.solid.faces.keys()].filter((face) =>
          strips.some((strip) => !strip.includes(face)),
        );
        if (right.length === 0) return undefined;
        return {
          kind: 'face',
          right,
          pictures: bareSolid(showing),
          because: say`${strips.length > 1 ? `${strips.length} paths tie, which leave` : 'It leaves'} out ${named(showing, right)}${strips.length > 1 ? ' between them' : ''}.`,
        };
      },
    },
  },
};
