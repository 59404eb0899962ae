import type { ExtensionStep } from '../../../core/geodesic/extension-step.ts';
import { unpackRidges } from '../../../core/geodesic/ridges.ts';
import { unpackSegments } from '../../../core/geodesic/segments.ts';
import type { Surface } from '../../../core/geodesic/surface.ts';
import { withUp } from '../../../core/math/axes.ts';
import { fromFrame, toFrame } from '../../../core/math/frame.ts';
import { argmax } from '../../../core/math/lists.ts';
import {
  add,
  addScaled,
  dot,
  length,
  mean,
  ORIGIN,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../../core/math/vec3.ts';
import type { Polyhedron } from '../../../core/polyhedron/polyhedron.ts';
import type { Spread } from '../../../scene/geodesic/spread.ts';
import { hitNearest } from '../../../stage/handling/hits.ts';
import type { Layers } from '../../../stage/lab/lab.ts';
import type { Faces, Figure, Handle, Ray, Track } from '../../../stage/picture/figure.ts';
import { USUAL_EYE } from '../../../stage/picture/lens.ts';
import { closed, crowding, dots, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf, perObject } from '../../../stage/picture/memo.ts';
import { asGlass } from '../../../stage/picture/model.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { lookOf } from '../../../stage/picture/solid.ts';
import { type ConvexShowing, modelMarks, piecesOf, SECOND_VIEWS, spreadOf } from '../showing.ts';
import { planesOfFaces, pointIn } from './planes.ts';
import { ridgeChains } from './ridge-chains.ts';
import { edgeLines, ridgeLines, ridgeOpacity, sliceDrawer } from './slice-marks.ts';

const MOST_TARGETS = 12;
const MOST_RIDGES = 300_000;

function fittedRidges({ ground: { solid, surface }, layout: { ridges } }: Spread): Vec3[][] {
  const { centre, radius } = lookOf(solid);
  const onEdges = unpackSegments(ridges.onEdges, scale(centre, -1 / radius), 1 / radius);
  return ridgeChains(ridges, planesOfFaces(solid, surface)).concat(onEdges);
}

const tintedFaces = perObject((solid: Polyhedron): Faces => {
  const { polygons, faceHues } = lookOf(solid);
  const inks = faceHues.map((each) => hue(each, 'tint'));
  return faces(polygons, inks, 'solid', { about: { kind: 'face' } });
});

const faceOutlines = lastOf((solid: Polyhedron, surface: Surface) =>
  edgeLines(surface, lookOf(solid).polygons.map(closed)),
);

/** Without slices, the faces and the finished ridges. */
const unslicedMarks = lastOf((spread: Spread, hasRidges: boolean): Figure => {
  const { solid, surface } = spread.ground;
  const ridges = hasRidges && spread.layout.ridges.count <= MOST_RIDGES ? fittedRidges(spread) : [];
  if (spread.isSketch) return [tintedFaces(solid), faceOutlines(solid, surface), ridgeLines(spread, ridges)];
  return [tintedFaces(solid), lines(ridges, 'wrong', 0.75, { ghost: 0, opacity: ridgeOpacity(solid.vertices.length) })];
});

const slicesOnSolid = perObject((spread: Spread) => {
  const { solid, surface } = spread.ground;
  const planes = planesOfFaces(solid, surface);
  const pieces = piecesOf(spread);
  return sliceDrawer(spread, (index, point) => pointIn(planes, pieces[index].face, point));
});

const surfaceMarks = (spread: Spread, radius: number, layers: Layers): Figure =>
  spread.drawn ? slicesOnSolid(spread)(radius, layers) : unslicedMarks(spread, !!layers.ridges);

const seenThrough = perObject((mark: Faces): Faces =>
  mark.finish === 'solid' ? asGlass(mark) : { ...mark, opacity: 0.4 },
);

const throughGlass = (marks: Figure): Figure =>
  marks.map((mark) => (mark && mark.kind === 'faces' ? seenThrough(mark) : mark));

function eventMarks(step: ExtensionStep, fit: (point: Vec3) => Vec3, outline: readonly Vec3[]): Figure {
  const paths = step.intervals.map(({ ends }) => ends.map(fit));
  return [
    lines([closed(outline)], 'ink', 3, { ghost: 0.3 }),
    lines(
      paths,
      step.intervals.map(({ isNew }) => (isNew ? 'active' : 'muted')),
      6,
      { ghost: 0.35 },
    ),
    dots(paths.flat(), 'ink', 7),
    dots(
      step.queue.map(({ at }) => fit(at)),
      'second',
      13,
      { symbol: 'ring', ghost: 0.3 },
    ),
    dots([fit(step.at)], 'active', 22, { symbol: 'diamond', ghost: 0.5 }),
    ...step.queue.map(({ at }, k) => label(fit(at), String(k + 1), { tone: 'quiet' })),
  ];
}

export function solidPicture(showing: ConvexShowing): Picture {
  const { scene, result, layers, dials, up } = showing;
  const model = layers.model ? modelMarks(showing) : undefined;
  const spread = spreadOf(result);
  const { solid, source, isEnlarged } = spread.ground;
  const { fit, centre, radius, polygons } = lookOf(solid);
  const inModel = (point: Vec3): Vec3 => fromFrame(solid.frame, addScaled(centre, point, radius));
  const own = !isEnlarged
    ? polygons
    : result.own.faces.map((face) =>
        face.map((vertex) => fit(toFrame(solid.frame, fromFrame(result.own.frame, result.own.vertices[vertex])))),
      );

  /** Past the outline a handle stays on the nearest corner. */
  const onSolid: Track = {
    hit(ray: Ray) {
      const hit = hitNearest(ray, own);
      if (hit) return addScaled(ray.origin, ray.direction, hit.along);
      const corners = own.flat();
      return corners[argmax(corners.length, (k) => -length(reject(subtract(corners[k], ray.origin), ray.direction)))];
    },
  };
  const start = fit(source.at);
  const inAir: Track = {
    hit: ({ origin, direction }) => addScaled(origin, direction, dot(subtract(start, origin), direction)),
  };
  const facingAt = (point: Vec3): Vec3 =>
    solid.normals[argmax(polygons.length, (face) => dot(solid.normals[face], subtract(point, polygons[face][0])))];
  const routes = result.routes.slice(0, MOST_TARGETS);
  const sourceHandle: Handle = {
    kind: 'handle',
    name: 'Source',
    at: start,
    ink: 'accent',
    facing: scene.outside ? undefined : facingAt(start),
    track: scene.outside ? inAir : onSolid,
    move: (to) => ({ source: inModel(to), hurried: undefined }),
  };
  const targetHandles = routes.map(({ target }, k): Handle => ({
    kind: 'handle',
    name: k === 0 ? 'Target' : `Target ${k}`,
    at: fit(target),
    ink: 'second',
    facing: facingAt(fit(target)),
    track: onSolid,
    move: (to) => ({ targets: scene.targets.with(k, inModel(to)) }),
  }));
  const view = SECOND_VIEWS[dials.view] ?? 'layout';
  const needsSlices = view === 'face' || (view === 'layout' && dials.unfold < 1);
  const hurriedHandle: Handle = needsSlices ? sourceHandle : { ...sourceHandle, hurried: { hurried: true } };
  const paths = lines(
    routes.flatMap((route) => route.paths.slice(0, 200).map(({ points }) => points.map(fit))),
    'accent',
    5 * crowding(10 * (routes[0]?.paths.length ?? 1)),
    { ghost: 0.3 },
  );
  const farthest = fit(spread.layout.farthest.at);
  const enlarged: Figure | false = isEnlarged && [
    faces(own, 'solid', 'solid'),
    lines(own.map(closed), 'ink', 1.8, { ghost: 0.1 }),
    lines(polygons.map(closed), 'muted', 1.2, { dashed: true, ghost: 0 }),
    layers.ridges &&
      lines(unpackRidges(spread.ground.surface, spread.layout.ridges, fit(ORIGIN), 1 / radius), 'wrong', 3, {
        ghost: 0.12,
      }),
  ];
  const farthestDot = dots([farthest], 'ink', 18, { symbol: 'cross', ghost: 0.35 });
  const picked = view === 'face' ? polygons.at(dials.face) : undefined;
  const pickedOutline = picked && lines([closed(picked)], 'ink', 4, { ghost: 0.3 });
  const middle = mean([start, ...(routes[0]?.paths[0].points.map(fit) ?? [])]);
  return {
    id: 'solid',
    title: 'The solid',
    hint: layers.ridges ? 'Red: ridges, where shortest paths meet' : undefined,
    content: 1,
    home: unit(
      add(isEnlarged ? USUAL_EYE : scale(unit(middle), Math.min(1, 3 * length(middle))), withUp([0.3, -0.2, 0.42], up)),
    ),
    up,
    rasterOnly: !!model,
    click: ({ subject, onHandle }) =>
      subject?.kind === 'face' && !onHandle
        ? { dials: { face: subject.id, view: SECOND_VIEWS.indexOf('face') } }
        : undefined,
    draw({ time, step: index }) {
      const isDone = time >= spread.layout.farthest.distance;
      const step = isDone ? undefined : spread.trace.steps[index - 1];
      const surface = enlarged && isDone ? enlarged : surfaceMarks(spread, time, layers);
      return [
        ...(model ? [...model, ...throughGlass(surface)] : surface),
        pickedOutline,
        ...(step && step.distance === time ? eventMarks(step, fit, polygons[step.face]) : []),
        isDone && paths,
        isDone && layers.farthest && farthestDot,
        label(start, 'source', { tone: 'strong' }),
        ...routes.slice(0, 1).map(({ target }) => label(fit(target), 'target', { tone: 'strong' })),
        isDone && layers.farthest && label(farthest, 'farthest'),
        // A wavefront that is part of the way over needs the slices.
        isDone ? hurriedHandle : sourceHandle,
        ...targetHandles,
      ];
    },
  };
}
