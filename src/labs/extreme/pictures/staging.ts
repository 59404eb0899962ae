import type { Fall } from '../../../core/extreme/fall.ts';
import { rotate } from '../../../core/math/rotation.ts';
import { add, addScaled, dot, length, ORIGIN, reject, scale, subtract, type Vec3 } from '../../../core/math/vec3.ts';
import type { Track } from '../../../stage/picture/figure.ts';
import type { SolidLook } from '../../../stage/picture/solid.ts';
import { GROUND_DEPTH } from '../fall/falling.ts';
import type { Moment } from '../showing.ts';

/** Of a fall from higher than this many radii, the view closes in as the solid comes down. */
const HIGHEST_FRAMED = 5;

/** Where things stand in the picture, in the solid's radii. */
export interface Staging {
  /** How far H is from the origin, along nH. */
  ground: number;
  pivot: Vec3;
  /** Moves the solid once it is turned. */
  offset: Vec3;
}

export function stagingOf(look: SolidLook, fall: Fall | undefined, down: Vec3, { time, pose }: Moment): Staging {
  if (!fall) return { ground: GROUND_DEPTH, pivot: ORIGIN, offset: ORIGIN };
  const arm = look.fit(fall.pivot);
  const height = (fall.height - fall.speed * time) / look.radius;
  const reach = 1 + length(arm);
  const top = reach + Math.max(height, Math.min(fall.height / look.radius, HIGHEST_FRAMED));
  const ground = Math.max(GROUND_DEPTH, reach, top / 2);
  const pivot = scale(down, ground - height);
  return { ground, pivot, offset: subtract(pivot, rotate(pose, arm)) };
}

/** The near side of a sphere about `centre`, or its outline for a ray that passes it. */
export function trackAbout(centre: Vec3, radius: number): Track {
  if (length(centre) === 0) return { radius };
  return {
    hit({ origin, direction }) {
      const aside = reject(subtract(origin, centre), direction);
      return addScaled(add(centre, aside), direction, -Math.sqrt(Math.max(0, radius ** 2 - dot(aside, aside))));
    },
  };
}
