import { range } from '../../../core/math/lists.ts';
import { add, unit, type Vec3 } from '../../../core/math/vec3.ts';
import type { CountResult } from '../../../scene/visibility/count.ts';
import { editablePoints } from '../../../stage/handling/point-editing.ts';
import type { Figure, Patch } from '../../../stage/picture/figure.ts';
import { circle, crowding, dots, GLOBE, label, lines, outline, regions } from '../../../stage/picture/marks.ts';
import { perObject } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { type CountShowing, NO_SOURCE, setupOf, surfaceTerm } from '../showing.ts';

const MOST_LABELLED = 30;

const hullMarks = perObject((maps: CountResult['maps']): Figure => {
  const ids = range(maps.length).filter((surface) => maps[surface].corners.length > 0);
  const hulls = ids.map((surface) => maps[surface].corners);
  const inks = ids.map((surface) => hue(surface));
  const about = { kind: 'surface', ids };
  const centres = ids.length > MOST_LABELLED ? [] : hulls.map((corners) => unit(corners.reduce(add)));
  return [
    regions(hulls, inks, { opacity: 0.3 * crowding(8 * ids.length, 0.15), about }),
    lines(hulls.map(outline), inks, 2.5 * crowding(4 * ids.length), { ghost: ids.length > 12 ? 0 : 0.18, about }),
    ...centres.map((at, k) => label(at, surfaceTerm(ids[k]).text, { facing: at, centred: hulls[k].length > 2 })),
  ];
});

/** Gauss maps with no part behind them. Their normals can be edited. */
export function gaussPicture({ result, layers, dials }: CountShowing, home: Vec3): Picture {
  const lists = result.surfaces.gaussMaps.map(({ normals }) => normals);
  const points = lists.flat();
  const owners = lists.flatMap((normals, surface) => normals.map(() => surface));
  const chosen = Math.min(dials.selected, lists.length - 1);

  /** A new normal joins the selected surface, and a surface goes with its last normal. */
  const replace = (edited: readonly Vec3[]): Patch => {
    const gone = edited.length < points.length ? points.findIndex((point, k) => point !== edited[k]) : -1;
    const ownersNow = gone >= 0 ? owners.toSpliced(gone, 1) : [...owners, Math.max(0, chosen)];
    const surfaces = range(Math.max(1, lists.length)).map((surface) =>
      edited.filter((_, k) => ownersNow[k] === surface),
    );
    return { ...NO_SOURCE, surfaces: surfaces.filter((normals) => normals.length > 0) };
  };
  const { handles, click, ...editing } = editablePoints({
    points,
    kind: 'normal',
    selected: owners.indexOf(chosen),
    inkOf: (k) => hue(owners[k]),
    replace,
  });
  const normalDots = dots(
    points.map(unit),
    owners.map((surface) => hue(surface)),
    10 * crowding(points.length),
    { about: { kind: 'normal' }, ghost: 0.1 },
  );
  const { direction } = setupOf(result);
  return {
    id: 'object',
    title: 'The Gauss maps',
    content: 1.02,
    home,
    ...editing,
    click: (press) =>
      press.onHandle && press.subject
        ? { dials: { selected: owners[press.subject.id] } }
        : { edit: click?.(press)?.edit },
    draw: () => [
      GLOBE,
      ...hullMarks(result.maps),
      layers.circle && lines([circle(direction)], 'accent', 4.5, { ghost: 0.3 }),
      layers.circle && dots([direction], 'accent', 14),
      normalDots,
      ...(points.length > 0 ? handles : []),
    ],
  };
}
