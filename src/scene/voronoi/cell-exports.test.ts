import { geoArea, geoContains, geoEquirectangular, geoPath } from 'd3-geo';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeAt } from '../../core/math/degrees.ts';
import { cyclicPairs, sum } from '../../core/math/lists.ts';
import { randomDirections } from '../../core/math/random.ts';
import { angleBetween } from '../../core/math/vec3.ts';
import { coordinatesOf } from '../../core/sphere/geographic.ts';
import { forAll } from '../../testing/arbitraries.ts';
import { exportData } from '../exports.ts';
import { parseScene } from '../parse.ts';

const exported = (fields, format) => exportData(parseScene({ version: 1, lab: 'voronoi', ...fields }), format);
const ringsOf = ({ geometry }) =>
  !geometry ? [] : geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat();
const clockwiseArea = (ring) => sum(cyclicPairs(ring).map(([a, b]) => ((b[0] - a[0]) * (a[1] + b[1])) / 2));
const holds = (ring, [x, y]) =>
  cyclicPairs(ring).filter(([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]))
    .length %
    2 ===
  1;
const inDegrees = geoPath(
  geoEquirectangular()
    .scale(180 / Math.PI)
    .precision(0),
);
const PROBES = [
  ...randomDirections(30, 2),
  ...[-89.9, 3, 89.9].flatMap((y) => [-179.9, 1, 179.9].map((x) => placeAt(y, x))),
];

function check(places) {
  const sites = places.map((place) => placeAt(...place));
  const { features } = JSON.parse(exported({ sites }, 'cells.geojson'));
  expect(features).toHaveLength(sites.length);
  for (const feature of features) {
    expect(geoArea(feature)).toBeCloseTo(feature.properties.area, 6);
    expect(inDegrees.area(feature)).toBeCloseTo(sum(ringsOf(feature).map(clockwiseArea)), 1);
    for (const ring of ringsOf(feature)) {
      expect(ring[0]).toEqual(ring.at(-1));
      expect(ring.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)).toBe(true);
    }
  }
  expect(sum(features.flatMap(ringsOf).map(clockwiseArea))).toBeCloseTo(360 * 180, 2);
  for (const probe of PROBES) {
    const angles = sites.map((site) => angleBetween(site, probe));
    const owners = features.filter(
      ({ properties: { site, area } }) => area > 0 && angles[site] < Math.min(...angles) + 1e-4,
    );
    if (owners.length > 1) continue;
    const at = coordinatesOf(probe).toReversed();
    const numbers = (list) => list.map(({ properties }) => properties.site);
    expect(numbers(features.filter((feature) => geoContains(feature, at)))).toEqual(numbers(owners));
    expect(numbers(features.filter((feature) => ringsOf(feature).some((ring) => holds(ring, at))))).toEqual(
      numbers(owners),
    );
  }
}

// prettier-ignore
it.each([
  ['one site', [[10, 20]]],
  ['one site twice', [[10, 20], [10, 20]]],
  ['the poles', [[90, 0], [-90, 0]]],
  ['a border along the date line', [[0, 90], [0, -90]]],
  ['a border through the poles', [[0, 0], [0, 180]]],
  ['a border just past the poles', [[1e-6, 30], [0, -150]]],
  ['lunes that meet at the poles', [[0, 0], [0, 100], [0, 170], [0, -100]]],
  ['a small cell on the date line', [[0, 180], [0.001, 180], [-0.001, 179.999], [-0.001, -179.999]]],
  ['a small cell round a pole', [[-90, 0], [-89.999, 0], [-89.999, 120], [-89.999, -120]]],
  ['a thin lune', [[40, 10], [40.0001, 10.0001], [40.0002, 10.0002]]],
])('maps %s', (_, places) => check(places));

it.each([
  [
    'anywhere',
    fc
      .tuple(fc.integer({ min: -9000, max: 9000 }), fc.integer({ min: -18000, max: 18000 }))
      .map((place) => place.map((part) => part / 100)),
  ],
  [
    'on a coarse grid',
    fc
      .tuple(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -4, max: 4 }))
      .map((place) => place.map((part) => 45 * part)),
  ],
])('d3-geo and a planar map agree with the nearest site, for sites %s', (_, place) =>
  forAll([fc.array(place, { minLength: 1, maxLength: 9 })], 20, check),
);

it('gives names, positions and areas', () => {
  const scene = { sites: [placeAt(10, -20), placeAt(-10, 160)], names: ['=A, "B"', ''], globe: 'earth' };
  expect(JSON.parse(exported(scene, 'cells.geojson')).features[0].properties).toEqual({
    site: 0,
    name: '=A, "B"',
    area: expect.closeTo(2 * Math.PI),
    area_km2: expect.closeTo(255.03e6, -4),
    latitude: 10,
    longitude: -20,
  });
  expect(exported({ ...scene, globe: 'sky' }, 'result.csv')).toMatch(
    /^site,name,area,ra,dec,neighbours\r\n0,"'=A, ""B""",6\.28\d+,340,10,1\r\n/,
  );
});
