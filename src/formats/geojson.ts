import { placeAt } from '../core/math/degrees.ts';
import { InputError } from '../core/math/input-error.ts';
import { readJson, shown } from './json.ts';
import { checkLimit, MAX_NESTING, MAX_VERTICES } from './limits.ts';
import type { Model } from './model.ts';
import { codePageNotice } from './tables/code-page.ts';
import { bestName } from './tables/name-column.ts';
import { PLAIN } from './tables/number-style.ts';
import { quoted } from './text.ts';

type Members = Record<string, unknown>;

const isObject = (value: unknown): value is Members => typeof value === 'object' && value !== null;

/** WGS 84, and the datums within metres of it: NAD83, ETRS89, GDA94, GDA2020, JGD2011, CGCS2000 and SIRGAS 2000. */
const IN_DEGREES = /CRS:*8[34]h?$|\b(4326|4979|4269|4258|4283|7844|6668|4490|4674)$/i;

/** Converters from CSV leave numbers in quotes. */
const unquoted = (value: unknown): unknown => (typeof value === 'string' && PLAIN.test(value) ? Number(value) : value);

function foreignSystemOf({ crs }: Members): string | undefined {
  if (!crs) return undefined;
  const { name, code, href } = isObject(crs) && isObject(crs.properties) ? crs.properties : ({ name: crs } as Members);
  const system = name ?? code ?? href;
  const text = typeof system === 'string' ? system : shown(system);
  return IN_DEGREES.test(text) ? undefined : quoted(text);
}

function namesOf(features: readonly Members[]): string[] | undefined {
  const labels = features.map(({ id, properties }): Members => ({ id, ...(isObject(properties) && properties) }));
  const textOf = (value: unknown): string => (typeof value === 'string' || typeof value === 'number' ? `${value}` : '');
  const keys = new Set<string>();
  for (const label of labels) for (const key in label) if (textOf(label[key])) keys.add(key);
  const key = [...keys][bestName([...keys])];
  return key === undefined ? undefined : labels.map((label) => textOf(label[key]));
}

/** The points of a GeoJSON text, on the unit sphere. Heights are not used. */
export function readGeoJson(bytes: Uint8Array): Model {
  const positions: number[] = [];
  const owners: Members[] = [];
  const leftOut = new Map<string, number>();
  let system: string | undefined;
  let features = 0;

  const fault = (cause: string): InputError => new InputError(features > 0 ? `Feature ${features}: ${cause}` : cause);
  const leaveOut = (kind: string): void => void leftOut.set(kind, (leftOut.get(kind) ?? 0) + 1);
  const listIn = (object: Members, member: string): unknown[] => {
    const list = object[member];
    if (!Array.isArray(list)) throw fault(`"${member}" must be a list, not ${shown(list)}.`);
    return list;
  };

  function addPlace(position: unknown, feature: Members): void {
    const [longitude, latitude] = Array.isArray(position) ? position.map(unquoted) : [position];
    if (typeof longitude !== 'number' || typeof latitude !== 'number')
      throw fault(`A position must be two numbers, not ${shown(longitude)} and ${shown(latitude)}.`);
    if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
      const advice = system
        ? `The file's coordinate system is ${system}. Export it in WGS 84 (EPSG:4326).`
        : 'GeoJSON gives the longitude first, in WGS 84.';
      throw fault(`${longitude}, ${latitude} is no longitude and latitude in degrees. ${advice}`);
    }
    positions.push(...placeAt(latitude, longitude));
    checkLimit(owners.push(feature), MAX_VERTICES, 'points');
  }

  function visit(object: unknown, feature: Members, depth: number): void {
    checkLimit(depth, MAX_NESTING, 'levels of nesting');
    const visitAll = (list: unknown[]): void => list.forEach((item) => visit(item, feature, depth + 1));
    if (Array.isArray(object)) return visitAll(object);
    if (!isObject(object)) return leaveOut('without a geometry');
    system ??= foreignSystemOf(object);
    switch (object.type) {
      case 'FeatureCollection':
        return visitAll(listIn(object, 'features'));
      case 'GeometryCollection':
        return visitAll(listIn(object, 'geometries'));
      case 'Feature':
        features++;
        return visit(object.geometry, object, depth + 1);
      case 'Point':
        return listIn(object, 'coordinates').length > 0 ? addPlace(object.coordinates, feature) : leaveOut('empty');
      case 'MultiPoint':
        return listIn(object, 'coordinates').forEach((position) => addPlace(position, feature));
      case 'LineString':
      case 'MultiLineString':
      case 'Polygon':
      case 'MultiPolygon':
        return leaveOut(object.type);
      default:
        throw fault(`"type" is ${shown(object.type)}, which is no type of GeoJSON.`);
    }
  }
  visit(readJson(bytes), {}, 0);

  const others = [...leftOut].map(([kind, count]) => `${count} ${kind}`).join(', ');
  if (owners.length === 0)
    throw new InputError(
      `The GeoJSON holds no points${others && `, only ${others}. Export their vertices or centroids as points`}.`,
    );
  const warnings: string[] = [];
  if (others) warnings.push(`Only points are read from GeoJSON. Left out: ${others}.`);
  if (system) warnings.push(`The coordinate system is ${system}, but was read as longitude and latitude in degrees.`);
  const names = namesOf(owners);
  warnings.push(...codePageNotice(bytes, names ?? []));
  return {
    positions: Float64Array.from(positions),
    triangles: new Uint32Array(0),
    warnings,
    globe: 'earth',
    ...(names && { names }),
  };
}
