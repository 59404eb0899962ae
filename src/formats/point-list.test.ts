import { expect, it } from 'vitest';
import { sampleText, utf8 } from '../testing/samples.ts';
import { extensionOfText } from './extensions.ts';
import { readModel } from './read-model.ts';

const read = (text) => [...readModel(utf8(text), 'points.csv').positions];
const POINTS = [1.5, -2, 1234.5, 0, 0.25, 3];

it.each([
  ['with spaces and no header', '1.5  -2 1234.5\n 0 .25 3e0\n'],
  ['with tabs', 'x\ty\tz\r\n1.5\t-2\t1234.5\r\n0\t0.25\t3'],
  [
    'under a title, with blank rows and comments',
    'Survey, 2024\n\n# note\nX,Y,Z\n1.5,-2,1234.5\n,,\n# note\n0,0.25,3\n',
  ],
  [
    'with extra, quoted and reordered columns',
    'id,"name, full",Z (mm),"x",pos_y,nx\n1,"a,\nb",1234.5,"1.5",-2,9\n2,c,3,0,0.25,9',
  ],
  ['with semicolons and decimal commas', 'sep=;\nx;y;z\n1,5;−2;1.234,5\n0;0,25;3'],
  ['with spaces and decimal commas', '1,5 -2 1234,5\n0 0,25 3'],
  ['with marks between thousands', 'x,y,z\n1.5,-2,"1,234.5"\n0,0.25,3'],
  ['with a commented header', '# z y x\n1234.5 -2 1.5\n3 0.25 0'],
  ['with a row of units and a total', 'name,x,y,z\n,mm,mm,mm\na,1.5,-2,1234.5\nb,0,0.25,3\nTotal,1.5,-1.75,1237.5'],
  ['fenced, in full-width digits', '```csv\nx,y,z\n１.５,-2,1234.5\n0,0.25,3\n```'],
  ['as a molecule', '2\nwater?\nO 1.5 -2 1234.5\nH 0 0.25 3'],
])('reads points %s', (_, text) => expect(read(text)).toEqual(POINTS));

it('puts latitude and longitude on the unit sphere, in either order', () => {
  const expected = [0, 1, 0, 0.5 * Math.sqrt(3), 0, -0.5].map((x) => expect.closeTo(x, 14));
  expect(read('Longitude,Latitude\n90,0\n0,-30')).toEqual(expected);
  expect(read('lat;lng\n0;90° E\n30° S;0')).toEqual(expected);
});

it('says when it passes over a counter in a table with no header', () => {
  const { positions, warnings } = readModel(utf8('1,5,6,7\n2,5,6,8\n3,5,6,9'), 'a.csv');
  expect([positions[0], warnings]).toEqual([5, [expect.stringContaining('columns 2, 3, 4')]]);
});

it.each([
  ['10,20\n30,40', /either order/],
  ['x,y,z\n"1,234",2,3', /Line 2: "1,234" could have a decimal comma/],
  ['x,y,z,X\n1,2,3,4', /both "x" and "X"/],
  ['x,y,z\n1,2,3\n\n4,NaN,6', /Line 4: column 2 holds "NaN"/],
  ['1 nan 3\n4 5 6', /Line 1: column 2/],
  ['x,y,z\n1,2,3\n4,5', /Line 3: column 3 is empty/],
  ['lat,lon\n120,30', /120 in column 1 is no latitude/],
])('names the fault in %j', (text, message) => expect(() => read(text)).toThrow(message));

it.each(['bracket.obj', 'bracket.off', 'bracket.ply', 'bracket.stl', 'points.csv'])(
  'tells pasted %s by its content',
  (name) => {
    expect(extensionOfText(sampleText(name))).toBe(name.split('.')[1]);
  },
);
