import { argmax } from '../../../core/math/lists.ts';
import { addScaled, dot, tangentBasis, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import type { Outlook } from '../../../stage/picture/globe.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import type { VoronoiShowing } from '../showing.ts';

/** Gives nothing for a scene that has no such thing to show. */
export type Proof = (showing: VoronoiShowing, outlook: Outlook) => Omit<Picture, 'id'> | undefined;

export const still = (
  title: string,
  { home, up }: Outlook,
  marks: Figure,
  content: number = 1.04,
): Omit<Picture, 'id'> => ({
  title,
  content,
  home,
  up,
  draw: () => marks,
});

/** The index of the point that lies farthest towards the eye. */
export const foremost = (points: readonly Vec3[], { home }: Outlook): number =>
  argmax(points.length, (k) => dot(points[k], home));

/** An outlook from which a plane with this normal is seen at a glancing angle. */
export const glancing = (outlook: Outlook, normal: Vec3, slope: number): Outlook => ({
  ...outlook,
  home: unit(addScaled(tangentBasis(normal)[0], normal, slope)),
});
