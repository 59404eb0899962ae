import type { Axis } from '../core/math/axes.ts';
import type { Precision } from '../core/math/precision.ts';
import type { Mesh } from '../core/polyhedron/mesh.ts';

export const UNITS = ['Å', 'µm', 'mm', 'cm', 'm', 'km', 'in', 'ft'] as const;
export type Unit = (typeof UNITS)[number];

/** What latitudes and longitudes lie on. The sky's are declination and right ascension. */
export const GLOBES = ['earth', 'sky'] as const;
export type Globe = (typeof GLOBES)[number];

/** An object that the file names: the faces from this one up to the next part's first. */
export interface Part {
  name: string;
  from: number;
}

/** How a table is read. Columns count from 0: three for x, y and z, or else latitude and longitude. */
export interface Columns {
  as: 'xyz' | 'degrees' | 'radians';
  coordinates: number[];
  name?: number;
}

/** A table's first rows, and how they were read. */
export interface TablePreview {
  header?: string[];
  rows: string[][];
  columns: Columns;
  isGuessed: boolean;
}

export interface Model extends Mesh {
  /** What was odd about the file but did not stop the reading. */
  warnings: string[];
  /** Given where the positions no longer show it, because transforms have been applied to them. */
  precision?: Precision;
  unit?: Unit;
  /** By the format's convention, where that is not z. */
  up?: Axis;
  /** In order of their triangles. An empty name stands for triangles that the file leaves unnamed. */
  parts?: Part[];
  /** The first triangle of each CAD face, in order. */
  cadFaces?: number[];
  /** One for each point of a point list. */
  names?: string[];
  globe?: Globe;
  table?: TablePreview;
}

/** Gives the bytes of a file that a model refers to by a relative path, if it was supplied with the model. */
export type Companions = (path: string) => Uint8Array | undefined;

export interface ReadOptions {
  companions?: Companions;
  /** Takes the place of what a table's header says, or of the guess. */
  columns?: Columns;
}
