import { pointOnPath } from '../../../core/extreme/motion.ts';
import { nextRival } from '../../../core/extreme/walk.ts';
import { range } from '../../../core/math/lists.ts';
import { INSTANT } from '../../../core/math/tolerances.ts';
import { add, addScaled, dot, subtract, TAU, unit, type Vec3 } from '../../../core/math/vec3.ts';
import { cellCorners, delaunayRing } from '../../../core/sphere/voronoi-cells.ts';
import type { ExtremeResult } from '../../../scene/extreme/solver.ts';
import { circle, dots, GLOBE, label, lines, regions, sphereLabel, sweep } from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { spherePicture } from '../pictures/sphere.ts';
import { type ExtremeShowing, type Moment, momentAt } from '../showing.ts';

/** The angle turned so far, the region that comes next, and the angle at which it does if it ever does. */
function exitOf({ model }: ExtremeResult, moment: Moment): { angle: number; next: number; exit?: number } {
  const { leg, time, legIndex, visit } = moment;
  const angle = (leg.angle * (time - legIndex)) % TAU;
  const neighboursOf = (face: number): number[] => delaunayRing(model.voronoi, face);
  const { rival, wait } = nextRival(
    { points: model.solid.normals, neighboursOf },
    leg.path,
    visit.face,
    angle + INSTANT,
  );
  return wait === Infinity
    ? { angle, next: neighboursOf(visit.face)[0] }
    : { angle, next: rival, exit: (angle + wait) % TAU };
}

/** The circle of nH, with its centre and two radii, against the bisector of two normals. */
export function crossingPicture(showing: ExtremeShowing): Omit<Picture, 'id'> {
  const { result, up } = showing;
  const { voronoi, solid } = result.model;
  return {
    title: 'Two regions on the Gauss sphere',
    content: 1.06,
    home: spherePicture(showing).home,
    up,
    draw(playhead) {
      const moment = momentAt(result, playhead);
      const { next, exit } = exitOf(result, moment);
      const { path } = moment.leg;
      const { centre, u, v } = path;
      const [own, other] = [moment.visit.face, next].map((face) => solid.normals[face]);
      const crossings = exit === undefined ? [] : [pointOnPath(path, exit)];
      return [
        GLOBE,
        regions([cellCorners(voronoi, moment.visit.face)], 'right', { opacity: 0.25 }),
        regions([cellCorners(voronoi, next)], 'active', { opacity: 0.3 }),
        lines([circle(unit(subtract(other, own)))], 'second', 3.5),
        lines([[add(centre, u), centre, add(centre, v)]], 'muted', 2, { ghost: 1, dashed: true }),
        dots([centre], 'muted', 9, { ghost: 1 }),
        lines([sweep(add(centre, u), path.axis, TAU)], 'accent', 3.5),
        dots([own], 'right', 14),
        dots([other], 'active', 14),
        dots([moment.normal], 'accent', 18),
        dots(crossings, 'ink', 22, { symbol: 'ring' }),
        sphereLabel(moment.normal, 'nH', 'strong'),
        sphereLabel(own, 'nF', 'strong'),
        sphereLabel(other, 'nG', 'strong'),
        ...crossings.map((at) => sphereLabel(at, 'exit')),
        label(centre, 'c'),
        label(addScaled(centre, u, 0.55), 'a'),
        label(addScaled(centre, v, 0.55), 'b'),
      ];
    },
  };
}

const SAMPLES = 96;
const plotted = (angle: number, value: number): Vec3 => [(2 * angle) / TAU - 1, 0.8 * value, 0];

/** For each neighbour of the current region, by how much its normal is the nearer along one lap. */
export function wavesPicture({ result }: ExtremeShowing): Omit<Picture, 'id'> {
  const { voronoi, solid } = result.model;
  const waveTo = ({ leg, visit }: Moment, other: number): Vec3[] => {
    const offset = subtract(solid.normals[other], solid.normals[visit.face]);
    return range(SAMPLES + 1).map((k) => {
      const angle = (TAU * k) / SAMPLES;
      return plotted(angle, dot(pointOnPath(leg.path, angle), offset));
    });
  };
  return {
    title: 'One wave for each neighbour of F',
    content: 1.1,
    draw(playhead) {
      const moment = momentAt(result, playhead);
      const { angle, next, exit } = exitOf(result, moment);
      const others = delaunayRing(voronoi, moment.visit.face).filter((face) => face !== next);
      const wave = waveTo(moment, next);
      const exits = exit === undefined ? [] : [plotted(exit, 0)];
      return [
        lines(
          others.map((face) => waveTo(moment, face)),
          'muted',
          2,
          { opacity: 0.6 },
        ),
        lines([[plotted(0, 0), plotted(TAU, 0)]], 'second', 3),
        lines([[plotted(angle, -1.1), plotted(angle, 1.1)]], 'accent', 3, { dashed: true }),
        lines([wave], 'active', 5),
        dots(exits, 'ink', 22, { symbol: 'ring' }),
        ...exits.map((at) => label(at, 'exit', { tone: 'strong' })),
        label(plotted(angle, 1.1), 'now'),
        label(
          wave.reduce((top, point) => (point[1] > top[1] ? point : top)),
          'G',
        ),
        label(plotted(0, 0), 'θ = 0'),
        label(plotted(TAU, 0), '2π'),
      ];
    },
  };
}
