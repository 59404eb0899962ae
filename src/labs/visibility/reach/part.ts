import { addScaled, dot, negate, ORIGIN, scale, type Vec3 } from '../../../core/math/vec3.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { Part } from '../../../core/visibility/part.ts';
import type { Reach } from '../../../scene/visibility/reach.ts';
import { ahead } from '../../../stage/picture/ahead.ts';
import type { Figure, Handle, Lines } from '../../../stage/picture/figure.ts';
import { standing } from '../../../stage/picture/lens.ts';
import { arrow, curl, faces, label, lines } from '../../../stage/picture/marks.ts';
import { lastOf } from '../../../stage/picture/memo.ts';
import { hue } from '../../../stage/picture/palette.ts';
import type { Picture } from '../../../stage/picture/picture.ts';
import { ARROW_TIP, lookOfPart, OPENING, pointerMarks, topOf } from '../pictures/look.ts';
import { mouldHalf } from '../pictures/tools.ts';
import { directionHandle, type ReachShowing } from '../showing.ts';
import { polygonsOf, spotOf } from './patches.ts';
import { type NamedZone, shareText, zonesIn } from './zones.ts';

const ARROW_LENGTH = 0.32;

const zoneLooks = lastOf((part: Part, reach: Reach, zones: NamedZone[]) => {
  const shapes = ahead(
    'zones',
    reach,
    zones.map(({ name }) => name),
    () => {
      const all = polygonsOf(
        part,
        zones.map(({ pieces }) => pieces),
      );
      return zones.map(({ pieces, approach }, id) => ({
        polygons: all[id],
        spot: approach && pieces.count > 0 ? spotOf(part, pieces) : ORIGIN,
        top: approach ? topOf(part, approach.direction) : 0,
      }));
    },
  );
  return zones.map(({ ink, line }, id) => {
    const { polygons, spot, top } = shapes[id];
    const about = { kind: 'zone', ids: new Uint8Array(polygons.length).fill(id) };
    const isLeft = line === 'left';
    return {
      spot,
      top,
      bare: faces(polygons, 'solid', 'solid', { relief: true }),
      marks: [
        faces(polygons, isLeft ? 'mid-5' : ink, 'solid', { about, relief: true }),
        isLeft && faces(polygons, ink, 'decal', { hatched: true }),
      ] as Figure,
    };
  });
});

/** A slide's arrow leaves its patch, and a set-up's comes at the part. A rotary set-up shows its axis. */
function approachMarks(
  { scene, dials }: ReachShowing,
  { name, ink, approach }: NamedZone,
  { spot, top }: { spot: Vec3; top: number },
): Figure {
  if (!approach) return [];
  const { direction } = approach;
  if (scene.machine === 'mould') {
    const tip = addScaled(spot, direction, top - dot(spot, direction) + ARROW_LENGTH * (1 + dials.tool));
    return [...arrow(spot, tip, ink, 4, 0.1), label(tip, name)];
  }
  const [near, far] = [Math.min(top + 0.1, 0.75), ARROW_TIP].map((height) => scale(direction, height));
  return [
    ...(isRotary(scene.machine) ? curl(far, direction, 0.1, 'ink') : arrow(far, near, 'ink', 4, 0.14)),
    isRotary(scene.machine) && lines([[near, far]], 'ink', 4),
    label(far, name),
  ];
}

type Mould = NonNullable<Reach['mould']>;

const halvesMarks = (part: Part, mould: Mould): Figure[] =>
  ahead('halves', mould, [], () =>
    polygonsOf(part, mould.formed).map((polygons, half) =>
      mouldHalf(part, polygons, half === 0 ? mould.opening : negate(mould.opening), hue(2 * half)),
    ),
  );

const partingMark = (part: Part, mould: Mould): Lines =>
  ahead('parting', mould, [], () =>
    lines(
      mould.parting.map((ends) => ends.map(lookOfPart(part).fit)),
      'ink',
      5,
      { ghost: 0.15 },
    ),
  );

export const pullHandle = (name: string, reach: Reach, radius: number): Handle => {
  const handle = directionHandle(name, reach, radius);
  return { ...handle, move: (to) => ({ ...handle.move(to), cover: true }), hurried: { cover: false } };
};

export function partPicture(showing: ReachShowing): Picture {
  const { scene, result, layers, dials, up } = showing;
  const { part, reach } = result;
  const { mould, direction } = reach;
  const zones = zonesIn(showing);
  const looks = zoneLooks(part, reach, zones);
  const { creases } = lookOfPart(part);
  const opening = mould ? dials.tool : 0;
  const parting = mould && layers.parting && partingMark(part, mould);
  const halves: Figure =
    mould && opening > 0
      ? halvesMarks(part, mould).map((marks, half) => ({
          kind: 'group',
          marks,
          offset: scale(mould.opening, (half === 0 ? 1 : -1) * OPENING * opening),
        }))
      : [];
  const arrows = zones.map((zone, k) => (layers.arrows ? approachMarks(showing, zone, looks[k]) : []));
  const pointer = layers.arrows && (mould || !reach.covering) ? pointerMarks(scene.machine, direction) : [];
  return {
    id: 'object',
    rasterOnly: true,
    title: 'The part',
    content: ARROW_TIP + 0.35 * opening,
    ...standing(up),
    legend: ({ step }) => ({
      swatches: zones.slice(0, step + 1).map(({ ink, name, share }) => ({ ink, text: `${name}: ${shareText(share)}` })),
    }),
    draw: ({ step }) => [
      ...looks.flatMap(({ marks, bare }, k) => (k <= step ? marks : [bare])),
      creases,
      step > 0 && parting,
      ...halves,
      ...arrows.slice(0, step + 1).flat(),
      ...pointer,
      pointer.length > 0 && pullHandle('Direction', reach, ARROW_TIP),
    ],
  };
}
