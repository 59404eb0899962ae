import { expect, it } from 'vitest';
import { sampleText, utf8 } from '../../testing/samples.ts';
import { extensionOfText } from '../extensions.ts';
import { readModel } from '../read-model.ts';

const model = (text, columns) => readModel(utf8(text), 'points.csv', { columns });
const read = (text) => [...model(text).positions];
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
  ["from R's write.table", '"x" "y" "z"\n"7" 1.5 -2 1234.5\n"3" 0 0.25 3'],
  ["from R's write.csv of a matrix", '"","V1","V2","V3"\n"1",1.5,-2,1234.5\n"2",0,0.25,3'],
  ['as R prints a matrix', '     [,1] [,2] [,3]\n[1,] 1.5 -2 1234.5\n[2,] 0 0.25 3'],
  ['with row names and tabs', 'x\ty\tz\na\t1.5\t-2\t1234.5\nb\t0\t0.25\t3'],
  ["from pandas' to_csv", ',0,1,2\n0,1.5,-2,1234.5\n1,0,0.25,3'],
  ['from pandas without an index', '0,1,2\n1.5,-2.0,1234.5\n0.0,0.25,3.0'],
  [
    'as pandas prints them',
    '     name  x  y  z\n0  New York 1.5 -2 1234.5\n.. ... ... ... ...\n9 Rome 0 0.25 3\n\n[10 rows x 4 columns]',
  ],
  ['as pandas prints an array', '   0  1  2\n0 1.5 -2 1234.5\n1 0 0.25 3'],
  ['as NumPy prints them', '[[ 1.5 -2. 1234.5]\n [ 0. 0.25 3. ]]'],
  ['with blanks in the header', 'Point ID X [mm] Y [mm] Z [mm]\n7 1.5 -2 1234.5\n9 0 0.25 3'],
  ['with two words to a heading', 'No Y coordinate X coordinate Z coordinate\n7 -2 1.5 1234.5\n9 0.25 0 3'],
  ['with names of several words', 'Big Old Oak 1.5 -2 1234.5\nElm 0 0.25 3'],
  ['with names that begin with #', '#1 1.5 -2 1234.5\n#2 0 0.25 3'],
  ['with a row commented out', '1.5 -2 1234.5\n#7 8 9\n0 0.25 3 # last'],
  ['with an unheaded last column', 'x y z\n1.5 -2 1234.5 9\n0 0.25 3 9'],
  ['in two counted scans', '1\n1.5 -2 1234.5 9 1 2 3\n1\n0 0.25 3 9 1 2 3'],
  ['from rbox', '3 rbox 2 D3 B 10\n2\n1.5 -2 1234.5\n0 0.25 3'],
  ['with dimension and count on a line', '3 2\n1.5 -2 1234.5\n0 0.25 3'],
  ['from CloudCompare', '//X Y Z R G B Nx Ny Nz\n2\n1.5 -2 1234.5 1 2 3 0 0 1\n0 0.25 3 1 2 3 0 0 1'],
  ['after their normals', 'normal_x,normal_y,normal_z,pos_x,pos_y,pos_z\n0,0,1,1.5,-2,1234.5\n0,0,1,0,0.25,3'],
  ['as a Markdown table', '| x | y | z |\n|---|---|---|\n| 1.5 | -2 | 1234.5 |\n| 0 | 0.25 | 3 |'],
  ['under a title with numbers', 'Scan of 12 3 2024\n1.5 -2 1234.5\n0 0.25 3'],
  ['under a title with numbers and a header', 'Origin,3,4,5\nx,y,z\n1.5,-2,1234.5\n0,0.25,3'],
  ['from a surveyor', 'P,N,E,Z\n1,-2,1.5,1234.5\n2,0.25,0,3'],
  ['after their velocities', 'vx,vy,vz,pz,py,px\n7,8,9,1234.5,-2,1.5\n7,8,9,3,0.25,0'],
  ['with numbered headings', 't,x1,x2,x3\n7,1.5,-2,1234.5\n8,0,0.25,3'],
  ['with units after a slash', 'x/mm y/mm z/mm\n1.5 -2 1234.5\n0 0.25 3'],
  ['from Fortran', '0.15D+01 -0.2D+01 0.12345D+04\n0 0.25 3'],
  ['with blanks between thousands', '1,5;-2;1 234,5\n0;0,25;3'],
])('reads points %s', (_, text) => {
  const { positions, table } = model(text);
  expect([...positions]).toEqual(POINTS);
  expect(model(text, table.columns).positions).toEqual(positions);
  expect(table.rows.map((row) => row.length)).toEqual(table.rows.map(() => (table.header ?? table.rows[0]).length));
});

it.each([
  ['iata,name,city,lat,lon\nGOT,Landvetter,Göteborg,57,12', ['Landvetter']],
  ['station_id,country_name,station_name,lat,lon\n7,Peru,Lima,-12,-77', ['Lima']],
  ['"x" "y" "z"\n"Mazda RX4" 1 2 3', ['Mazda RX4']],
  ['id,x,y,z\n17,1,2,3', ['17']],
  ['名称,纬度,经度\n北京（首都）,40,116', ['北京（首都）']],
  ['name,x,y,z\n#1,1,2,3\n# a remark\nB,1,2,4', ['#1', 'B']],
  [',x,y,z\n0,1,2,3', undefined],
])('finds the names in %j', (text, names) => expect(model(text).names).toEqual(names));

it('takes the unit from the header or a row of units, and converts a column that differs', () => {
  expect(model('x_µm,y_µm,z_µm\n1,2,3').unit).toBe('µm');
  expect(model('name x y z\n(in) (in) (in)\na 1 2 3').unit).toBe('in');
  const { positions, unit, warnings } = model('x [m],y [m],z [mm]\n1,2,3000');
  expect([[...positions], unit, warnings]).toEqual([[1, 2, 3], 'm', ['Column 3 was converted from mm to m.']]);
});

it('reads the first frame of a molecule, whatever its comment holds', () => {
  const frame = (z) => `2\n1 -76.4 0.5 3\n8 0 0 ${z}\nH 0 0.7 0.5\n`;
  const { positions, names, unit, warnings } = model(frame(1) + frame(2));
  expect([[...positions], names, unit]).toEqual([[0, 0, 1, 0, 0.7, 0.5], ['O', 'H'], 'Å']);
  expect(warnings).toEqual([expect.stringContaining('first frame')]);
});

it.each([
  ['x,y,z,X\n1,2,3,4', /Both "x" and "X"/, true],
  ['7,8,9\nx,y,z\n1,2,3', /above the header, from line 1/, false],
  ['a,b,c\n1,2,3', /columns 1, 2, 3/, true],
  ['5\n1 2 3\n4 5 6', /as 5, but 2/, false],
  ['name,x,y,z\na,1,2,3\nb,NA,NA,NA', /without coordinates were left out: line 3/, false],
  ['x,y,z\n1,5,2,5,3,5', /more cells than the header/, false],
])('warns of %j', (text, warning, isGuessed) =>
  expect(model(text)).toMatchObject({ warnings: [expect.stringMatching(warning)], table: { isGuessed } }),
);

it('reads the columns that the user chooses', () => {
  const text = 'time,mass,age,tag\n1,2,3,a';
  const columns = { as: 'xyz', coordinates: [2, 0, 1], name: 3 };
  expect(model(text, columns)).toMatchObject({
    positions: Float64Array.of(3, 1, 2),
    names: ['a'],
    warnings: [],
    table: { header: ['time', 'mass', 'age', 'tag'], rows: [['1', '2', '3', 'a']], columns, isGuessed: false },
  });
  expect(() => model(text, { as: 'xyz', coordinates: [0, 0, 1] })).toThrow(/three different/);
  expect(() => model(text, { as: 'degrees', coordinates: [0, 4] })).toThrow(/no column 5/);
});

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
  ['100,200\n300,400', /Add a column for z/],
  ['x (mm),y (mm)\n1,2', /lacks coordinates/],
  ['lat,mag,year\n1,2,3', /lacks coordinates/],
  ['x,y,nz\n500,600,1', /Add a column for z/],
  ['ncols 3\nnrows 1\n1 2 3', /Esri grid/],
  ['r,theta,phi\n1,2,3', /lacks coordinates/],
  ['id,x,y,time\n1,500,600,3', /Add a column for z/],
  ['2 rbox D2\n2\n1 2\n3 4', /2 dimensions/],
  ['name x y z\nA 1 2 3\nPier 7 1 2 3', /Line 3: the row has 5 cells/],
  ['x,y,z\n1 2,3,4', /Line 2: column 1 holds "1 2"/],
  ['x,y,z\n"1,234",2,3', /Line 2: "1,234" could have a decimal comma/],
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
