import { compose, IDENTITY, rotate, type Rotation } from '../../core/math/rotation.ts';
import { add, ORIGIN, type Vec3 } from '../../core/math/vec3.ts';
import type { Ink } from './palette.ts';

/** Something that can be pointed at, such as face 3. It lights up in every view that shows it. */
export interface Subject {
  kind: string;
  id: number;
}

/** All that is drawn in one colour. */
export const subjectOfInk = (ink: Ink): Subject => ({ kind: `ink ${ink}`, id: 0 });

export const isInkSubject = ({ kind }: Subject): boolean => kind.startsWith('ink ');

export const isSameSubject = (a?: Subject, b?: Subject): boolean => a?.kind === b?.kind && a?.id === b?.id;

interface Painted {
  /** One for all items, or one each. */
  ink: Ink | readonly Ink[];
  opacity?: number;
  /** The opacity where a solid or the globe is in front. */
  ghost?: number;
  /** What the items stand for. Without `ids`, item k is number k. */
  about?: { kind: string; ids?: ArrayLike<number> };
}

export const SYMBOLS = ['disc', 'ring', 'diamond', 'cross'] as const;

/** Sizes and widths are in pixels of a middling view, and grow with it. */
export interface Dots extends Painted {
  kind: 'dots';
  items: readonly Vec3[];
  size: number;
  symbol?: (typeof SYMBOLS)[number];
}

export interface Lines extends Painted {
  kind: 'lines';
  items: readonly (readonly Vec3[])[];
  width: number;
  dashed?: boolean;
}

/** Flat convex polygons. */
export interface Faces extends Painted {
  kind: 'faces';
  items: readonly (readonly Vec3[])[];
  /**
   * `solid` is shaded and hides what is behind it; `decal` is shaded and lies on a solid; `flat` is
   * unshaded and hides nothing; `painted` is shaded and covers whatever was drawn before it; `glass` shows what
   * was drawn before it and hides what comes later, and only its outer side is drawn.
   */
  finish: 'solid' | 'decal' | 'flat' | 'painted' | 'glass';
  /** Deeper shading, for a model whose form no edges or colours show. */
  relief?: boolean;
  hatched?: boolean;
}

/** Convex polygons on the unit sphere, with sides shorter than a half circle. */
export interface Regions extends Painted {
  kind: 'regions';
  items: readonly (readonly Vec3[])[];
  hatched?: boolean;
}

/** The unit sphere. Whatever is on its far side is faint. */
export interface Globe {
  kind: 'globe';
}

/** A solid with a value and a colour at each vertex, and a contour at each multiple of `spacing`. */
export interface ValuedMesh {
  positions: Float32Array;
  triangles: Uint32Array;
  values: Float32Array;
  /** Each vertex's place in `inks`. */
  picks: Uint32Array;
  inks: readonly Ink[];
  spacing: number;
}

/** The mesh is coloured as far as the value `front`. It is uploaded once, however the front moves. */
export interface Contoured {
  kind: 'contoured';
  mesh: ValuedMesh;
  front: number;
}

/** The marks that are lists of things. */
export type Itemised = Dots | Lines | Faces | Regions;

export type Drawn = Itemised | Globe | Contoured;

/** Earlier labels win where there is not room for all. */
export interface Label {
  kind: 'label';
  at: Vec3;
  text: string;
  /** The label is shown only while this direction faces the viewer. */
  facing?: Vec3;
  tone?: 'strong' | 'quiet';
  /** Gives a quiet label the halo that the others have, for a busy ground. */
  halo?: boolean;
  /** On the point itself rather than beside it. */
  centred?: boolean;
  /** The room that it has, as a width in the world. It shrinks to fit, and is left out once it could not be read. */
  within?: number;
}

export const hasHalo = ({ tone, halo }: Label): boolean => halo ?? tone !== 'quiet';

export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

/** The fields of a scene that an edit replaces. */
export type Patch = Record<string, unknown>;

/** Where a dragged point may go: over a sphere about the origin, or wherever a ray lands. */
export type Track = { radius: number } | { hit: (ray: Ray) => Vec3 | undefined };

/** An input that can be dragged, or moved with the arrow keys. */
export interface Handle {
  kind: 'handle';
  /** Names it to a screen reader, and tells it from the view's other handles. */
  name: string;
  at: Vec3;
  ink: Ink;
  track: Track;
  small?: boolean;
  /** On a solid: the handle is faint while this direction faces away. */
  facing?: Vec3;
  about?: Subject;
  move: (to: Vec3) => Patch;
  /** Laid over each move of a drag but the last, to put off work that is too slow to follow the hand. */
  hurried?: Patch;
  remove?: () => Patch | undefined;
}

export interface Placement {
  pose: Rotation;
  offset: Vec3;
}

/** Moves marks, or leaves them out, without rebuilding them. */
export interface Group extends Partial<Placement> {
  kind: 'group';
  marks: Figure;
  /** The marks are left out while this length in the world is under a pixel. */
  grain?: number;
}

/**
 * A picture as plain data, drawn in order. A mark that is the same object as in the last frame is not
 * uploaded again, so build the unchanging ones once.
 */
export type Figure = readonly (Drawn | Label | Handle | Group | false | undefined)[];

export interface Placed<Mark> extends Placement {
  mark: Mark;
}

export const place = ({ pose, offset }: Placement, point: Vec3): Vec3 => add(rotate(pose, point), offset);

export interface FlatFigure {
  drawn: Placed<Drawn>[];
  labels: Label[];
  handles: Handle[];
}

/** Resolves groups. Labels come out in world coordinates; handles must be given in them. `pixel` is a length in the world. */
export function flattenFigure(figure: Figure, pixel: number = 0): FlatFigure {
  const flat: FlatFigure = { drawn: [], labels: [], handles: [] };
  const visit = (marks: Figure, placement: Placement): void => {
    for (const mark of marks) {
      if (!mark) continue;
      if (mark.kind === 'group') {
        if ((mark.grain ?? Infinity) < pixel) continue;
        const pose = compose(mark.pose ?? IDENTITY, placement.pose);
        visit(mark.marks, { pose, offset: place(placement, mark.offset ?? ORIGIN) });
      } else if (mark.kind === 'label') {
        const facing = mark.facing && rotate(placement.pose, mark.facing);
        flat.labels.push({ ...mark, at: place(placement, mark.at), facing });
      } else if (mark.kind === 'handle') {
        flat.handles.push(mark);
      } else if (!('items' in mark) || mark.items.length > 0) {
        flat.drawn.push({ mark, ...placement });
      }
    }
  };
  visit(figure, { pose: IDENTITY, offset: ORIGIN });
  return flat;
}

export const inkOf = ({ ink }: Painted, item: number): Ink => (typeof ink === 'string' ? ink : ink[item]);

const DEFAULT_GHOST = { dots: 0.25, lines: 0.18, faces: 0, regions: 0 };

export const ghostOf = (mark: Itemised): number => mark.ghost ?? DEFAULT_GHOST[mark.kind];

export const subjectOf = ({ about }: Itemised, item: number): Subject | undefined =>
  about && { kind: about.kind, id: about.ids?.[item] ?? item };
