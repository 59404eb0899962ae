import { expect, it } from 'vitest';
import { utf8 } from '../../testing/samples.ts';
import { readModel } from '../read-model.ts';

const read = (text, columns) => readModel(utf8(text), 'places.csv', { columns });

function expectFirstAt({ positions: [x, y, z] }, latitude, longitude) {
  const degrees = [Math.asin(z), Math.atan2(y, x)].map((angle) => (angle * 180) / Math.PI);
  expect(degrees).toEqual([expect.closeTo(latitude, 9), expect.closeTo(longitude, 9)]);
}

const SPELLINGS = [
  [`33°30'36"S`, `70°45'00"W`],
  ['33° 30′ 36″ S', '70° 45′ W'],
  [`S 33º30'36''`, 'W 70º45’'],
  ['33d30m36sS', '70d45mW'],
  ['-33d 30m 36s', '-70d 45m 0s'],
  ['-33:30:36', '−70:45'],
  ['33 30 36 S', '70 45 0 W'],
  ['-33 30 36', '-70 45 00'],
  ['33-30-36.0S', '070-45-00.0W'],
  [`33°30.6'S`, `70°45.0'W`],
  ['333036S', '07045.0W'],
  ['33.51° S', '70.75° W'],
  ['S33.51', 'W70.75'],
  ['33.30.36S', '70W45'],
  [`33°30'.6S`, `70°W45'`],
];

it.each(SPELLINGS)('reads %s %s', (latitude, longitude) => {
  for (const delimiter of [',', ';', '\t', ' ', ', ']) {
    const rows = [
      ['name', 'lat', 'lon'],
      ['Santiago', latitude, longitude],
    ];
    const model = read(rows.map((row) => row.join(delimiter)).join('\n'));
    expectFirstAt(model, -33.51, -70.75);
    expect(model).toMatchObject({ warnings: [], names: ['Santiago'], globe: 'earth' });
  }
});

it.each([
  'lat;lon\n-33,510;-70,750',
  `lat;lon\n33°30,6'S;70°45,0'W`,
  'lat,lon\n33.51 south,70.75 West',
  '緯度,経度\n南緯33度30分36秒,西経70度45分',
  'Широта;Долгота\n33,51° ю. ш.;70,75° з. д.',
  'lat,N/S,lon,E/W\n33.51,S,70.75,W',
  'NS,lat,EW,lon\nS,33.51,W,70.75',
  'lat,lon,lat_hem,lon_hem\n33.51,70.75,S,W',
  '"LatD", "LatM", "LatS", "NS", "LonD", "LonM", "LonS", "EW"\n33, 30, 36, "S", 70, 45, 0, W',
  'lat_deg,lat_min,lon_deg,lon_min\n-33,30.6,-70,45',
  '°S,°W\n33.51,70.75',
  'lat,lon\n33 degrees 30 minutes 36 seconds south,70 deg 45 min W',
  'lat_S,lon_W\n33.51,70.75',
  'Latitude (°N),Longitude (°W)\n-33.51,70.75\n0,-5',
  'lat,lon (west negative)\n-33.51,-70.75\n0,5',
  'latitude,longitude\ndegrees_north,degrees_west\n-33.51,70.75',
  'lat,lon\n33.51 S,70.75 O\n1 N,2 E',
  'lat,lon,active\n-33.51,-70.75,N',
  'x (deg),y (deg),z (m)\n-70.75,-33.51,500',
  `lat (rad),lon (rad)\n${(-33.51 * Math.PI) / 180},${(-70.75 * Math.PI) / 180}`,
  'name,geometry\nA,POINT (-70.75 -33.51)',
  'name,lat/lon\nA,"-33.51, -70.75"',
  `70°45'W 33°30'36"S`,
  '33.51,S,70.75,W',
  ...[
    'longitud,latitud',
    'Längengrad,Breitengrad',
    'longitudine,latitudine',
    'lengtegraad,breedtegraad',
    'længdegrad,breddegrad',
    'długość geogr.,szerokość geogr.',
    '经度,纬度',
    '경도,위도',
    'decimalLongitude,decimalLatitude',
  ].map((header) => `${header},alt\n-70.75,-33.51,500`),
])('reads the place in %j', (text) => {
  const model = read(text);
  expectFirstAt(model, -33.51, -70.75);
  expect(model.warnings).toEqual([]);
  expect(read(text, model.table.columns).positions).toEqual(model.positions);
});

it('tells a legacy code page by the header, and says so', () => {
  const cyrillic = [...'Имя;Долгота;Широта\nОмск;73;55'].map((c) => c.charCodeAt(0) - (c > 'z' ? 0x350 : 0));
  const model = readModel(Uint8Array.from(cyrillic), 'places.csv');
  expectFirstAt(model, 55, 73);
  expect(model).toMatchObject({ names: ['Омск'], warnings: [expect.stringContaining('windows-1251')] });
});

it('keeps the sign of less than a degree', () => expectFirstAt(read('lat,lon\n-0°30′,-00:15:00'), -0.5, -0.25));

it.each([
  'ra,dec\n101.25,-16.5',
  'RA (h),Dec\n6.75,-16.5',
  'R.A.,Decl.\n06h45m00s,−16° 30′',
  'RAJ2000 DEJ2000\n06:45:00 -16:30:00',
  'name ra dec\nSirius 06 45 00.0 -16 30 00',
  'Name Right Ascension Declination\nSirius 6h 45m -16° 30′',
  'RAh,RAm,RAs,DE-,DEd,DEm,DEs\n6,45,0,-,16,30,0',
])('reads the star in %j', (text) => {
  const model = read(text);
  expectFirstAt(model, -16.5, 101.25);
  expect(model).toMatchObject({ globe: 'sky', warnings: [] });
});

it.each([
  ['10,20\n30,40', 10, 20, /column 1 was taken as latitude/],
  ['120.5 20\n30 40', 20, 120.5, /column 2 was taken as latitude/],
  ['X,Y,name\n10,20,a', 20, 10, /column 2 was taken as latitude/],
  ['ra,dec\n6.75,-16.5', -16.5, 101.25, /taken as hours/],
  ['lat,lon\n0.9,2.6', 0.9, 2.6, /radians/],
  ['Breite;Länge\n51 N;10 O', 51, 10, /O was taken as east/],
  ['latitud;longitud\n40 N;4 O', 40, -4, /O was taken as west/],
  ['lat,lon (W)\n40,-74', 40, -74, /one sign/],
])('warns of its guess at %j', (text, latitude, longitude, warning) => {
  const model = read(text);
  expectFirstAt(model, latitude, longitude);
  expect(model).toMatchObject({ warnings: [expect.stringMatching(warning)], table: { isGuessed: true } });
});

it('takes the radians that the user chooses, with a pole that is rounded up', () => {
  const { positions, warnings } = read('lat,lon\n1.571,0', { as: 'radians', coordinates: [0, 1] });
  expect([[...positions], warnings]).toEqual([[0, 0, 1], []]);
});

it.each([
  ['lat,lon\n40 N,4 O', /Line 2: the O of column 2 could be west/],
  [`lat,lon\n1,2\n5°75'N,3`, /Line 3: column 1 holds "5°75'N", which is no latitude/],
  ['lat,lon\n5 E,3 N', /"5 E", which is no latitude/],
  ['lat (rad),lon (rad)\n2,1', /no latitude in radians/],
])('names the fault in %j', (text, message) => expect(() => read(text)).toThrow(message));
