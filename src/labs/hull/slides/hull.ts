// From the question to the spherical hull: Chen and Woo's P, S1, S2 and S3.
import type { Vec3 } from '../../../core/math/vec3.ts';
import type { Slide } from '../../../scene/lesson.ts';
import { diagram } from './staging.ts';

// prettier-ignore
export const ONE_INSIDE: Vec3[] = [[9, 3, 3], [1, -3, 9], [-3, -9, 3], [3, -8, -5], [9, -1, -4], [6, -1, 6]];
// prettier-ignore
const TRIANGLE: Vec3[] = [[8, -3, 5.5], [-5, -6, 4.5], [2, -8, 5]];
// prettier-ignore
const BOTH_SIDES: Vec3[] = [
  [1.5, -8.5, 5], [2.9, -5, 8.2], [6.2, -1.7, 7.7], [8.8, -1.5, 4.5], [5.8, -7.1, 3.9],
  [0.7, -8.4, -5.3], [7, -5.8, -4], [7.7, -2.5, -5.9], [3.7, -3.7, -8.5],
];
// prettier-ignore
const ONE_BEHIND: Vec3[] = [[6, -3, 7], [1, -6, 7], [2, -9, 0], [7, -6, -2], [-9, 2, 3]];

export const HULL_SLIDES: Slide[] = [
  {
    id: '1',
    title: 'Who sees them all?',
    text: String.raw`A cutting tool must see every face that it cuts. A face with [normal](#/glossary/normal) $p$ is seen from the closed [hemisphere](#/glossary/hemisphere) of directions $d$ with $p \cdot d \ge 0$.

Each point here is a normal, and [the hemisphere of p0](chosen) is shaded. All the faces are seen at once from the [intersection] of their hemispheres.

We will find it, for $n$ faces, in $O(n \log n)$ time.`,
    cites: ['chen-woo'],
    ...diagram('rims', 'polygon'),
  },
  {
    id: '2',
    title: 'Predict the hull',
    text: `Points that fit in an *open* hemisphere are [hemispherical](#/glossary/hemispherical). Then they have a [spherical hull](#/glossary/spherical-hull), a convex polygon whose edges are arcs of [great circles](#/glossary/great-circle).`,
    question: {
      riddle: 'inner',
      reveal: 'We will see that only the corners of the [hull] matter. So we find it first.',
    },
    cites: ['chen-woo'],
    ...diagram('corners', 'polygon', { points: ONE_INSIDE }),
  },
  {
    id: '3',
    title: 'Project from the centre',
    text: String.raw`[Central projection](#/glossary/central-projection) moves each point along [its line through the centre](current), to the plane $z = 1$: $$(x, y, z) \mapsto (x/z,\ y/z)$$ A great circle lies in a plane through the centre, and that plane cuts $z = 1$ in a straight line.

So above the equator $z = 0$, a [spherical hull](hull) becomes a planar hull, which we know how to find.`,
    cites: ['chen-woo'],
    ...diagram('rays', 'split', { points: TRIANGLE }),
  },
  {
    id: '4',
    title: 'First, clear the equator',
    text: `A point on the equator, such as p2, has no projection. Chen and Woo's **Algorithm P** turns the sphere first.

Look along the $x$-axis. Find the [widest gap](current) in angle among the points *and* their [antipodes](#/glossary/antipode), since an equator runs out on both sides. Make its middle the [new equator](pole).

A second turn, about $y$, frees points on the axis, such as p0. Both take $O(n)$ time.`,
    cites: ['chen-woo'],
    ...diagram('gap', 'rotations'),
  },
  {
    id: '5',
    title: 'Do they fit in a hemisphere?',
    text: String.raw`**Algorithm S1** projects the [upper] points ($z > 0$) and the [lower] ones, and takes the planar hull of each set. A lower point lands where its antipode does.

Suppose [a line](pole) parts the hulls: $$a\,x/z + b\,y/z + c$$ is positive for upper points and negative for lower. Multiply by $z$, and it is positive for *all*.

So all lie in the open hemisphere whose [pole](#/glossary/pole) $q$ is along $(a, b, c)$.`,
    cites: ['chen-woo'],
    ...diagram('sides', 'apart', { points: BOTH_SIDES, pair: true }),
  },
  {
    id: '6',
    title: 'When they do not',
    text: String.raw`If no line parts the planar hulls, they share a point. It is the projection of two antipodes: [w](chosen) in the [upper] hull, and [−w](chosen) in the [lower] one, here round the back.

An open hemisphere is convex. If it held all the points, it would hold both hulls, and so both $w$ and $-w$. But no open hemisphere holds two antipodes.

So **the points are hemispherical exactly when the planar hulls are apart** (Theorem 4.1). With the hulls, the test takes $O(n \log n)$ time.`,
    cites: ['chen-woo', 'orourke-intersection'],
    ...diagram('sides', 'meet', { pair: true }),
  },
  {
    id: 'torn',
    title: 'The equator tears the hull',
    text: `Back to points that do fit. Why not take one planar hull of all their projections?

Follow the edge from p0 down to p5. As it nears the equator, its projection runs off to infinity, and then comes back from the other side.

So the [spherical hull](chosen) projects to two unbounded pieces, and the space *between* the [upper] and [lower] points is no part of it. We need a better plane.`,
    cites: ['chen-woo'],
    ...diagram('torn', 'merge', { points: BOTH_SIDES, pair: true }),
  },
  {
    id: 'bridges',
    title: 'Project again, and merge',
    text: `**Algorithm S2** projects onto the plane that touches the sphere at S1's [pole q](pole). Every point is less than 90° from $q$, so nothing tears.

Arcs still go to segments, so the [upper] and [lower] hulls keep their corners, in the same order. The old equator (dashed) is a line between them.

The whole hull crosses that line twice. So just [two edges](chosen) are new: the [bridges](#/glossary/bridge).`,
    cites: ['chen-woo'],
    ...diagram('bridges', 'merge', { points: BOTH_SIDES, pair: true }),
  },
  {
    id: 'merge',
    title: 'The merge needs no sorting',
    text: `Stand at $o$, inside the [upper] hull. Its corners are already in order of angle. So are those on the far side (thick) of the [lower] hull. The near side is inside the whole hull: drop it.

Merge the two lists into [one tour](chosen). Then walk it, and delete each corner where it fails to turn left: this is [Graham's scan](#/glossary/graham-scan). Here only 3 goes.

A corner is deleted at most once, so this merge, which is Shamos's, takes $O(n)$ time.`,
    cites: ['chen-woo'],
    ...diagram('merge', 'merge', { points: BOTH_SIDES }),
  },
  {
    id: '7',
    title: 'One more point',
    text: `Does a new point p4, here round the back, still fit? **Algorithm S3** tests [its antipode](antipode) against each edge of the [old hull](others), in $O(n)$ time.

**Inside them all:** a hemisphere would have to hold both p4 and its antipode. No open one does.

**Outside one:** then p4 is on the hull's side of [that edge's circle](current). Tilt the circle a hair off the edge, and all are strictly on one side.`,
    cites: ['chen-woo'],
    ...diagram('added', 'add', { points: ONE_BEHIND }),
  },
];
