import { loadLab } from '../app/labs.ts';
import { loadDraw } from '../app/practice/pictures.ts';
import { showOfSitting } from '../app/practice/show.ts';
import { ORIGIN, add, scale } from '../core/math/vec3.ts';
import { judgementOf, sceneOf } from '../scene/practice/work.ts';
import { solverOf } from '../scene/solve.ts';
import { Workspace } from '../scene/solver.ts';
import { pick } from '../stage/handling/pick.ts';
import { flattenFigure, isSameSubject, place, subjectOf } from '../stage/picture/figure.ts';
import { framingAt, homeCamera, Lens } from '../stage/picture/lens.ts';

const PLAYHEAD = { time: 0, step: 0 };

/** Gives the pictures that the app shows of an exercise with these free fields, for any state of the sitting. */
export async function stageFor(task, exercise, fields) {
  const [lab, draw] = await Promise.all([loadLab(task.lab), loadDraw(task)]);
  const scene = sceneOf(exercise, fields);
  const solved = { lab, scene, result: solverOf(task.lab).analyse(scene, new Workspace(true)) };
  const layers = { ...Object.fromEntries(lab.layers.map(({ id, on }) => [id, on])), ...scene.view?.layers };
  const dials = { ...lab.dials, ...scene.view?.dials };
  return ({ move = 0, choices, isChecked } = {}) => {
    const check = isChecked ? { ...judgementOf(exercise, fields), scene } : undefined;
    const sitting = { exercise, draw, move, work: { ...task, choices }, check };
    return showOfSitting(sitting, solved, layers, dials, scene.view?.up).pictures;
  };
}

/** A picture as a view of this size draws it. */
export function drawingOf(picture, { width, height }, camera = homeCamera(picture)) {
  const lens = new Lens(camera, framingAt(picture, PLAYHEAD), width, height);
  return { lens, figure: flattenFigure(picture.draw(PLAYHEAD), lens.weight / lens.pixelsPerUnit) };
}

const meanOf = (points) => scale(points.reduce(add, ORIGIN), 1 / points.length);

function spotsOn({ kind }, item) {
  if (kind === 'dots') return [item];
  if (kind === 'lines')
    return item.slice(1).flatMap((end, k) => [meanOf([item[k], end]), meanOf([item[k], end, end, end])]);
  const spots = [meanOf(item), ...item.map((corner) => meanOf([corner, meanOf(item)]))];
  return kind === 'regions' ? spots.map((spot) => scale(spot, 1 / Math.hypot(...spot))) : spots;
}

/** A pixel at which a click picks the subject, if one of a few tries on each of its marks does. */
export function pixelOn(subject, { lens, figure }) {
  const spots = figure.drawn.flatMap((placed) =>
    (placed.mark.items ?? []).flatMap((item, k) =>
      isSameSubject(subjectOf(placed.mark, k), subject)
        ? spotsOn(placed.mark, item).map((spot) => place(placed, spot))
        : [],
    ),
  );
  const picks = (x, y) =>
    x > 0 && y > 0 && x < lens.width && y < lens.height && isSameSubject(pick(figure.drawn, lens, x, y), subject);
  return spots.map((spot) => lens.project(spot)).find(({ x, y }) => picks(x - 1, y - 1) && picks(x + 1, y + 1));
}
