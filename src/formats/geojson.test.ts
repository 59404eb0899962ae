import { expect, it } from 'vitest';
import { sample, sampleText, utf8 } from '../testing/samples.ts';
import { extensionOfText, formatOf } from './extensions.ts';
import { readModel } from './read-model.ts';

const read = (json) => readModel(utf8(JSON.stringify(json)), 'places.json');
const point = (...coordinates) => ({ type: 'Point', coordinates });
const feature = (geometry, properties = null) => ({ type: 'Feature', geometry, properties });
const LINE = { type: 'LineString', coordinates: [] };
const crs = (name) => ({ type: 'name', properties: { name } });

it('reads the same places as the table does', () => {
  const { table, ...places } = readModel(sample('places.csv'), 'places.csv');
  expect(readModel(sample('places.geojson'), 'places.geojson')).toEqual(places);
});

it('tells GeoJSON from a scene', () => {
  expect(extensionOfText(sampleText('places.geojson'))).toBe('geojson');
  expect(formatOf(utf8('{"version":1,"lab":"hull","points":[[1,0,0]]}'), 'a.json')).toBe('json');
});

it('names every point of a feature, and says what it leaves out', () => {
  const geometries = [{ type: 'MultiPoint', coordinates: [[90, 0, 12]] }, point('0', '90'), LINE];
  const features = [feature({ type: 'GeometryCollection', geometries }, { id: 4, NAME: 'A' }), feature(null)];
  expect(read({ type: 'FeatureCollection', features, crs: crs('urn:ogc:def:crs:OGC:1.3:CRS84') })).toMatchObject({
    positions: Float64Array.of(0, 1, 0, 0, 0, 1),
    names: ['A', 'A'],
    warnings: [expect.stringContaining('1 LineString, 1 without a geometry')],
  });
});

it('warns of a foreign system whose numbers could be degrees', () =>
  expect(read({ ...point(1, 2), crs: crs('EPSG:4807') }).warnings).toEqual([expect.stringContaining('EPSG:4807')]));

it.each([
  [feature(LINE), /no points, only 1 LineString/],
  [feature(point(35, 139)), /Feature 1: 35, 139 .* longitude first/],
  [{ ...point(5e5, 6e6), crs: crs('EPSG:3857') }, /EPSG:3857.*WGS 84/],
  [point('n/a', 2), /two numbers/],
])('names the fault in %j', (json, message) => expect(() => read(json)).toThrow(message));
