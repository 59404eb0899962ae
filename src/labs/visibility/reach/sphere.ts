import { withUp } from '../../../core/math/axes.ts';
import { addScaled, dot, negate, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { Pull } from '../../../core/visibility/reach/search.ts';
import type { Reach } from '../../../scene/visibility/reach.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { percent } from '../../../stage/lab/phrase.ts';
import { shadedField } from '../../../stage/picture/sphere-field.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { dots, GLOBE, label, sphereLabel } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { travelMarks } from '../pictures/travel.ts';
import type { ReachShowing } from '../showing.ts';
import { pullHandle } from './part.ts';
import { shareText } from './zones.ts';

/** Ha's direction is marked only where it leaves this much more undercut than the best. */
const WORTH_MARKING = 2e-3;

export const rivalOf = ({ byCount, best }: Reach): Pull | undefined =>
  byCount && byCount.undercut > best[0].undercut + WORTH_MARKING ? byCount : undefined;

export function spherePicture({ scene, result: { reach, field }, up }: ReachShowing): Picture {
  const { best, direction, covering } = reach;
  const rotary = isRotary(scene.machine);
  const shaded = field && shadedField(field);
  const eye = withUp(USUAL_EYE, up);
  const ends = (way: Vec3): Vec3[] => (reach.mould ? [way, negate(way)] : [way]);
  const rival = rivalOf(reach);
  const ways = covering?.approaches[0]?.ways ?? [];
  const marks: Figure = [
    GLOBE,
    shaded?.bands,
    ...(rotary ? travelMarks(scene, reach, ways) : []),
    dots(
      best.flatMap((each) => ends(each.direction)),
      'active',
      26,
      {
        symbol: 'diamond',
        ghost: 0.3,
        about: { kind: 'pull', ids: best.flatMap((each, k) => ends(each.direction).map(() => k)) },
      },
    ),
    rival && dots(ends(rival.direction), 'second', 22, { symbol: 'cross', ghost: 0.3 }),
    label(direction, rotary ? 'axis' : 'd', { tone: 'strong' }),
    ...(rival ? ends(rival.direction).map((at) => sphereLabel(at, `Ha's count: ${shareText(rival.undercut)}`)) : []),
    ...best.flatMap((each, k) =>
      ends(each.direction).map((at) => sphereLabel(at, `${k + 1}: ${shareText(each.undercut)}`)),
    ),
    pullHandle('Direction on the sphere', reach, 1),
  ];
  const lead = best.at(0)?.direction ?? eye;
  return {
    id: 'sphere',
    title: 'Undercut, by direction',
    hint: rotary ? 'Amber: where the machine can point' : 'Amber: the best that were found. Click one, or drag d',
    content: 1.02,
    home: unit(
      addScaled(eye, lead, reach.mould ? 0.35 * Math.sign(dot(lead, eye)) : dot(lead, eye) > 0.2 ? 0.35 : 1.6),
    ),
    up,
    legend: () =>
      shaded && {
        title: `Undercut${rotary ? ' from one direction' : ''} (sampled)`,
        ends: [percent(shaded.least), percent(shaded.most)],
      },
    click: ({ subject, onHandle }) =>
      subject?.kind === 'pull' && !onHandle ? { edit: pullPatch(best, subject.id) } : undefined,
    draw: () => marks,
  };
}

export const pullPatch = (best: readonly Pull[], index: number): Partial<VisibilityScene> => ({
  setup: index === 0 ? undefined : { direction: best[index].direction },
  cover: true,
});
