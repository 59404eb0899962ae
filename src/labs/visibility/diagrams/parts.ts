// Diagrams that show the part.
import { range } from '../../../core/math/lists.ts';
import { addScaled, dot, mean, negate, pointAt, scale, unpacked, type Vec3 } from '../../../core/math/vec3.ts';
import { centreOf, geodesicTriangles } from '../../../core/sphere/geodesic-grid.ts';
import type { Part } from '../../../core/visibility/part.ts';
import { hitNearest } from '../../../stage/handling/hits.ts';
import type { Sketch } from '../../../stage/lab/diagrams.ts';
import { type Figure, flattenFigure } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { arrow, circle, curl, dots, faces, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { hue, type Ink } from '../../../stage/picture/palette.ts';
import { regionMarks } from '../../../stage/picture/region-marks.ts';
import { ARROW_TIP, lookOfPart } from '../pictures/look.ts';
import { partPicture } from '../pictures/part.ts';
import { type CountShowing, reachedBy, setupOf, surfaceTerm } from '../showing.ts';
import { nameAt, onSphere, pointer, selectedIn } from './frames.ts';

const HIGH_EYE: Vec3 = [0.42, -0.6, 0.68];

/** The part in grey, but for the surfaces that are given an ink. Those are named. */
function partMarks(showing: CountShowing, part: Part, inkOf: (surface: number) => Ink | undefined): Figure {
  const { polygons, creases } = lookOfPart(part);
  const painted = (showing.result.surfaces.triangles ?? []).flatMap((triangles, surface) => {
    const ink = inkOf(surface);
    return ink ? [{ triangles, surface, ink }] : [];
  });
  const taken = new Set(painted.flatMap(({ triangles }) => triangles));
  const names = painted.map(({ surface }) => surfaceTerm(surface).text);
  const usual = partPicture({ ...showing, layers: { names: true } }, part).draw({ time: Infinity, step: Infinity });
  return [
    faces(
      polygons.filter((_, triangle) => !taken.has(triangle)),
      'solid',
      'solid',
    ),
    ...painted.map(({ triangles, surface, ink }) =>
      faces(
        triangles.map((triangle) => polygons[triangle]),
        ink,
        'solid',
        { about: { kind: 'surface', ids: triangles.map(() => surface) } },
      ),
    ),
    creases,
    ...flattenFigure(usual).labels.filter(({ text }) => names.includes(text)),
  ];
}

const ofPart = (title: string, marks: Figure, home: Vec3, content: number = ARROW_TIP): Sketch => ({
  title,
  rasterOnly: true,
  content,
  home,
  draw: () => marks,
});

function directionMarks(showing: CountShowing): Figure {
  const { direction } = setupOf(showing.result);
  return [
    ...arrow(scale(direction, 0.3), scale(direction, ARROW_TIP - 0.06), 'ink', 4, 0.13),
    ...pointer(showing, 'd', ARROW_TIP),
  ];
}

const [REACHED, MISSED] = [hue(2, 'mid'), hue(5, 'mid')];

export function reached(showing: CountShowing): Sketch[] {
  const { part, maps } = showing.result;
  if (!part) return [];
  const setup = setupOf(showing.result);
  const marks = partMarks(showing, part, (surface) => (setup.approaches[surface] ? REACHED : MISSED));
  const title = `From d, ${reachedBy(setup).length} of ${maps.length} surfaces are reached`;
  const swatches = [
    { ink: REACHED, text: 'Reached' },
    { ink: MISSED, text: 'Not reached' },
  ];
  return [{ ...ofPart(title, [...marks, ...directionMarks(showing)], USUAL_EYE), legend: () => ({ swatches }) }];
}

/** The selected surface with its normals, and the map that they leave. */
export function oneMap(showing: CountShowing): Sketch[] {
  const { part, maps, surfaces } = showing.result;
  if (!part) return [];
  const surface = selectedIn(showing);
  const [normals, { shape }] = [unpacked(maps[surface].normals), maps[surface]];
  const arrows = normals.flatMap((normal) => {
    const face = surfaces.triangles?.[surface].filter((each) => dot(pointAt(part.normals, each), normal) > 0.999) ?? [];
    if (face.length === 0) return [];
    const foot = mean(face.flatMap((triangle) => lookOfPart(part).polygons[triangle]));
    return arrow(foot, addScaled(foot, normal, 0.17), 'second', 3, 0.07);
  });
  const body = partMarks(showing, part, (each) => (each === surface ? hue(surface, 'tint') : undefined));
  const { text } = surfaceTerm(surface);
  const sphere: Figure = [
    lines(
      normals.map((normal) => circle(normal)),
      'muted',
      1.3,
      { ghost: 0 },
    ),
    ...regionMarks(shape, hue(surface), { subject: { kind: 'surface', id: surface } }),
    dots(normals, 'second', 15),
    nameAt(showing, shape, text),
  ];
  const home = addScaled(mean(normals), USUAL_EYE, 0.5);
  return [
    ofPart(`${text} and its normals`, [...body.filter((mark) => mark && mark.kind !== 'label'), ...arrows], home, 0.92),
    onSphere('The normals, their rims, and the map', sphere, home),
  ];
}

/** Maps that are points, among the directions that the scene's tessellation tries. */
export function pointMaps(showing: CountShowing): Sketch[] {
  const { part, maps } = showing.result;
  if (!part) return [];
  const spots = maps.flatMap(({ shape }, surface) => shape.vertices.map((at) => ({ at, surface })));
  const namesAt = (at: Vec3): string[] =>
    spots.filter((spot) => dot(spot.at, at) > 0.999).map(({ surface }) => surfaceTerm(surface).text);
  const sphere: Figure = [
    dots(geodesicTriangles(showing.scene.tessellation ?? 1).map(centreOf), 'muted', 4, { ghost: 0 }),
    // The first map is a ring, so that another can be seen in the same place.
    ...spots.map(({ at, surface }) =>
      dots([at], hue(surface), surface === 0 ? 32 : 17, {
        symbol: surface === 0 ? 'ring' : 'diamond',
        ghost: 0.6,
        about: { kind: 'surface', ids: [surface] },
      }),
    ),
    ...[...new Map(spots.map(({ at }) => [namesAt(at).join(', '), at]))].map(([text, at]) =>
      label(at, text, { tone: 'strong' }),
    ),
  ];
  const body = partMarks(showing, part, (surface) => hue(surface, 'mid'));
  return [ofPart('The part', body, HIGH_EYE, 1), onSphere('The maps, and a grid of directions', sphere, HIGH_EYE)];
}

/** The faces that pass the map's test and are hidden, each with a ray that is stopped. */
export function blockedRays(showing: CountShowing): Sketch[] {
  const { part, surfaces } = showing.result;
  if (!part) return [];
  const { polygons } = lookOfPart(part);
  const { direction, hidden, approaches } = setupOf(showing.result);
  const accepted = new Set(surfaces.triangles?.filter((_, surface) => approaches[surface]).flat());
  const shaded = [...hidden].filter((triangle) => accepted.has(triangle));
  const rays = shaded.flatMap((triangle) => {
    const origin = mean(polygons[triangle]);
    const height = dot(origin, direction);
    const ahead = range(polygons.length)
      .filter(
        (each) => dot(pointAt(part.normals, each), direction) < 0 && dot(mean(polygons[each]), direction) > height,
      )
      .map((each) => polygons[each]);
    const hit = hitNearest({ origin, direction }, ahead);
    return hit ? arrow(origin, addScaled(origin, direction, hit.along), 'active', 4) : [];
  });
  const body = partMarks(showing, part, (surface) => approaches[surface] && REACHED);
  const marks = [...body, ...rays, ...directionMarks(showing)];
  return [ofPart('Green: d is in the map', marks, [-0.42, -0.88, 0.22])];
}

/** The axes whose great circle misses the selected map. They are the hull of its normals, and the opposite. */
export function missingAxes(showing: CountShowing): Sketch[] {
  const { part, maps } = showing.result;
  const surface = selectedIn(showing);
  const { corners, shape } = maps[surface];
  if (!part || corners.length < 3) return [];
  const { direction } = setupOf(showing.result);
  const both = [corners, corners.map(negate)];
  const sphere: Figure = [
    regions(both, 'second', { opacity: 0.15, ghost: 0.6 }),
    ...regionMarks(shape, hue(surface), { opacity: 0.35, subject: { kind: 'surface', id: surface } }),
    lines(both.map(outline), 'second', 4, { ghost: 0.5 }),
    lines([circle(direction)], 'active', 5, { ghost: 0.3 }),
    ...pointer(showing, 'axis'),
  ];
  const body: Figure = [
    ...partMarks(showing, part, (each) => (each === surface ? hue(surface, 'mid') : undefined)),
    lines([[scale(direction, -ARROW_TIP), scale(direction, ARROW_TIP)]], 'ink', 3),
    ...curl(scale(direction, ARROW_TIP - 0.2), direction, 0.14, 'ink'),
    lines([circle(direction)], 'active', 4, { ghost: 0.3 }),
    ...pointer(showing, 'axis', ARROW_TIP),
  ];
  const home: Vec3 = [0.35, -0.68, 0.64];
  return [ofPart('The part on its axis', body, home), onSphere('One map, and the axes that miss it', sphere, home)];
}
