import { COCIRCULAR } from '../../../core/math/tolerances.ts';
import { angleBetween, dot, pointAt, scale, type Vec3 } from '../../../core/math/vec3.ts';
import type { Figure } from '../../../stage/picture/figure.ts';
import type { Outlook } from '../../../stage/picture/globe.ts';
import {
  arc,
  arrow,
  cap,
  circle,
  closed,
  dots,
  faces,
  label,
  lines,
  regions,
  sphereLabel,
} from '../../../stage/picture/marks.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { piecesOfCell } from '../pictures/outlines.ts';
import { plainSiteDots, wholeHull, WIRE_SPHERE } from '../pictures/hull.ts';
import { spherePicture } from '../pictures/sphere.ts';
import { diagramLook, siteTerm, type VoronoiShowing } from '../showing.ts';
import { foremost, glancing, type Proof, still } from './proof.ts';

/** The lab's sphere, whose sites can still be edited, with more marks just over the globe. */
function marked(showing: VoronoiShowing, outlook: Outlook, marks: Figure): Picture {
  const picture = spherePicture(showing, outlook);
  return { ...picture, draw: (playhead) => picture.draw(playhead).toSpliced(1, 0, ...marks) };
}

/** The empty circle whose centre is most in view. */
function frontCircle(
  { result: { construction } }: VoronoiShowing,
  outlook: Outlook,
): { centre: Vec3; radius: number; corners: Vec3[]; triangle: readonly number[] } | undefined {
  const { diagram } = construction;
  if (diagram.kind !== 'hull') return undefined;
  const { sites, triangles } = diagramLook(construction);
  const centres = triangles.map((_, k) => pointAt(diagram.vertices, k));
  const front = foremost(centres, outlook);
  const corners = triangles[front].map((site) => sites[site]);
  return {
    centre: centres[front],
    radius: angleBetween(centres[front], corners[0]),
    corners,
    triangle: triangles[front],
  };
}

export const cellPicture: Proof = (showing, outlook) =>
  marked(showing, outlook, [
    regions(piecesOfCell(showing.result.construction.diagram, 0), 'active', { opacity: 0.45 }),
  ]);

export const circlePicture: Proof = (showing, outlook) => {
  const found = frontCircle(showing, outlook);
  if (!found) return undefined;
  const { centre, radius } = found;
  const { sites } = diagramLook(showing.result.construction);
  const corners = sites.filter((site) => angleBetween(centre, site) <= radius + COCIRCULAR);
  return marked(showing, outlook, [
    regions(cap(centre, radius), 'right', { opacity: 0.14 }),
    lines([circle(centre, radius)], 'right', 4),
    lines(
      corners.map((corner) => arc(centre, corner)),
      'right',
      2,
      { dashed: true },
    ),
    dots([centre], 'right', 26, { symbol: 'diamond' }),
    dots(corners, 'active', 32, { symbol: 'ring' }),
    sphereLabel(centre, 'u', 'strong'),
  ]);
};

/** The same circle in space: its plane carries a face of the hull, and that face's normal is its centre. */
export const facePicture: Proof = (showing, outlook) => {
  const { construction } = showing.result;
  const found = frontCircle(showing, outlook);
  if (!found) return undefined;
  const { centre, radius, corners, triangle } = found;
  const rim = circle(centre, radius);
  const foot = scale(centre, dot(centre, corners[0]));
  const tip = scale(centre, 1.25);
  const marks = [
    ...wholeHull(construction),
    WIRE_SPHERE,
    faces([rim], 'right', 'flat', { opacity: 0.16 }),
    faces([corners], 'active', 'decal', { opacity: 0.6 }),
    lines([closed(corners)], 'active', 4),
    lines([rim], 'right', 4),
    ...plainSiteDots(construction),
    ...arrow(foot, tip, 'right', 4),
    label(tip, 'u', { tone: 'strong' }),
    ...triangle.map((site, k) => label(corners[k], siteTerm(showing, site).text)),
  ];
  return still('One empty circle and its face of the hull', glancing(outlook, centre, 0.45), marks, 1.15);
};
