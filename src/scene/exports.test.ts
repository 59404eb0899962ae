import { expect, it } from 'vitest';
import { inspect } from '../formats/inspect.ts';
import { readModel } from '../formats/read-model.ts';
import { utf8 } from '../testing/samples.ts';
import { exportData } from './exports.ts';
import { parseScene } from './parse.ts';

const corners = (x) => [0, 1, 2, 3, 4, 5, 6, 7].map((k) => [x + 4 * (k & 1), 10 + (k & 2), k >> 2]);
const BOX = { points: corners(100) };
const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const exported = (scene, format) => exportData(parseScene({ version: 1, ...scene }), format);

it.each([
  [{ lab: 'extreme', shape: BOX }, [100, 104], 28],
  [{ lab: 'extreme', shape: BOX, stretch: [2, 1, 1] }, [98, 106], 52],
  [{ lab: 'visibility', shape: BOX }, [100, 104], 28],
  [{ lab: 'geodesic', shape: BOX, source: [0, 0, 0] }, [100, 104], 28],
  [{ lab: 'translation', objects: [BOX, { points: corners(110) }], direction: [1, 0, 0] }, [100, 114], 56],
  [{ lab: 'voronoi', normalsOf: BOX }, [-1, 1], 4 * Math.sqrt(3)],
])("saves the shape of %j in the model's own units", (scene, [left, right], area) => {
  const { bounds, ...rest } = inspect(readModel(utf8(exported(scene, 'shape.off')), 'shape.off'));
  expect([bounds.min[0], bounds.max[0], rest.area]).toEqual(
    [left, right, area].map((value) => expect.closeTo(value, 9)),
  );
  expect(rest.closed).toBe(true);
});

it.each([
  [{ lab: 'voronoi', sites: AXES }, /^site,area,neighbours\r\n0,4\.18879\d*,1 2\r\n/],
  [{ lab: 'hull', points: AXES }, /^hull corner,intersection x,.*\r\n(\d,[01],[01],[01]\r\n){3}$/],
  [{ lab: 'visibility', surfaces: [AXES] }, /^x,y,z,clearance,surfaces\r\n(0\.57735\d*,){3}35\.264\d*,0\r\n$/],
  [
    { lab: 'geodesic', shape: BOX, source: [101, 11, 1], targets: [[103, 11, 1]] },
    /\r\n0,2,101,11,1\r\n0,2,103,11,1\r\n$/,
  ],
  [
    { lab: 'translation', objects: [BOX, { points: corners(110) }], direction: [1, 0, 0] },
    /^place in order,object\r\n0,1\r\n1,0\r\n$/,
  ],
])('tabulates %j', (scene, pattern) => expect(exported(scene, 'result.csv')).toMatch(pattern));
