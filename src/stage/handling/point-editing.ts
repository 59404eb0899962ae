import { range } from '../../core/math/lists.ts';
import { LONG } from '../../core/math/packed-list.ts';
import { putAt, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { Handle, Patch } from '../picture/figure.ts';
import type { Ink } from '../picture/palette.ts';
import type { Picture } from '../picture/picture.ts';
import { packedPoints, strandsOfPoints } from '../picture/strands.ts';
import { hitSphere } from './hits.ts';

/** Past this many points only the selected one has a button; the rest are grabbed by their dots. */
const MOST_HANDLES = 40;

/** A pointer is no more precise than this, and short numbers make short links. */
export function rounded(point: Vec3): Vec3 {
  const part = (value: number): number => Number(value.toFixed(5)) + 0;
  return [part(point[0]), part(point[1]), part(point[2])];
}

const SNAP = 0.035;

/** A dragged direction snaps to the coordinate planes, because upright walls let things pass only exactly along them. */
export function snapped(direction: Vec3): Vec3 {
  const [x, y, z] = unit(direction).map((part) => (Math.abs(part) < SNAP ? 0 : part));
  return rounded(unit([x, y, z]));
}

/** `toSpliced` for one point that goes, comes, or both. A long list is edited in its typed array. */
export function spliced(points: readonly Vec3[], index: number, going: 0 | 1, ...coming: [Vec3] | []): readonly Vec3[] {
  if (points.length < LONG) return points.toSpliced(index, going, ...coming);
  const { xyz } = strandsOfPoints(points);
  const edited = new Float64Array(xyz.length + 3 * (coming.length - going));
  edited.set(xyz.subarray(0, 3 * index));
  for (const point of coming) putAt(edited, index, point);
  edited.set(xyz.subarray(3 * (index + going)), 3 * (index + coming.length));
  return packedPoints(edited);
}

export interface PointEditing {
  points: readonly Vec3[];
  /** The kind of subject that the points are, which also names their handles. */
  kind: string;
  selected: number;
  inkOf: (index: number) => Ink;
  /** The edit that replaces the list, after a point has been moved, added at the end, or `removed`. */
  replace: (points: readonly Vec3[], removed?: number) => Patch;
}

export const EDITING_HINT = 'Click to add, drag to move, double-click to delete';

/** Lets points on the sphere be added, dragged, selected and deleted, down to the last one. */
export function editablePoints({
  points,
  kind,
  selected,
  inkOf,
  replace,
}: PointEditing): Pick<Picture, 'grab' | 'click' | 'hint'> & { handles: Handle[] } {
  const handleOf = (index: number): Handle => ({
    kind: 'handle',
    name: `${kind[0].toUpperCase()}${kind.slice(1)} ${index}`,
    at: unit(points[index]),
    ink: inkOf(index),
    small: true,
    about: { kind, id: index },
    track: { radius: 1 },
    move: (to) => replace(spliced(points, index, 1, rounded(to))),
    remove: () => (points.length > 1 ? replace(spliced(points, index, 1), index) : undefined),
  });
  const withButtons = points.length <= MOST_HANDLES ? range(points.length) : [Math.min(selected, points.length - 1)];
  return {
    hint: EDITING_HINT,
    handles: withButtons.map(handleOf),
    grab: (subject) => (subject.kind === kind && subject.id < points.length ? handleOf(subject.id) : undefined),
    click({ ray, subject, onHandle }) {
      if (onHandle) return subject?.kind === kind ? { dials: { selected: subject.id } } : undefined;
      const at = hitSphere(ray);
      return (
        at && { edit: replace(spliced(points, points.length, 0, rounded(at))), dials: { selected: points.length } }
      );
    },
  };
}
