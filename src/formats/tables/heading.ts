import { axisOf, type Compass, compassOf } from './compass.ts';
import { anyOf, wordsOf } from './words.ts';

export type Role = 'x' | 'y' | 'z' | 'latitude' | 'longitude' | 'declination' | 'ascension';

/** What a header cell says of its column. */
export interface Heading {
  words: string[];
  role?: Role;
  /** Among the columns of one role, the highest is taken. */
  rank: number;
  /** The name of a length unit, or `degrees`, `radians` or `hours`. */
  unit?: string;
  /** The direction in which its values count. */
  compass?: Compass;
  /** It names something that is no Cartesian coordinate. */
  isOther: boolean;
}

/** Sizes are in ångströms, which makes them whole numbers. */
export const LENGTH_UNITS = [
  { name: 'Å', size: 1, pattern: anyOf('ang angstroms? angstroems?') },
  { name: 'nm', size: 10, pattern: anyOf('nm nanomet(er|re)s?') },
  { name: 'µm', size: 1e4, pattern: anyOf('um microns? micromet(er|re)s? мкм') },
  { name: 'mm', size: 1e7, pattern: anyOf('mm millimet(er|re)s? мм 毫米') },
  { name: 'cm', size: 1e8, pattern: anyOf('cm centimet(er|re)s? см 厘米') },
  { name: 'dm', size: 1e9, pattern: anyOf('dm') },
  { name: 'm', size: 1e10, pattern: anyOf('m met(er|re|ro)s? м 米') },
  { name: 'km', size: 1e13, pattern: anyOf('km kilomet(er|re)s? км 千米') },
  { name: 'in', size: 254e6, pattern: anyOf('in inch(es)?') },
  { name: 'ft', size: 3048e6, pattern: anyOf('ft feet foot ftus') },
  { name: 'yd', size: 9144e6, pattern: anyOf('yd yards?') },
  { name: 'mi', size: 1609344e7, pattern: anyOf('mi miles?') },
  { name: 'au', size: 1.495978707e21, pattern: anyOf('au') },
  { name: 'ly', size: 9.4607304725808e25, pattern: anyOf('ly') },
  { name: 'pc', size: 3.085677581491367e26, pattern: anyOf('pc parsecs?') },
  { name: 'kpc', size: 3.085677581491367e29, pattern: anyOf('kpc') },
];

const ANGLE_UNITS = [
  { name: 'radians', pattern: anyOf('rads? radian(s|es|ti|os|t)? bogenmaß рад радианы? 弧度 ラジアン') },
  { name: 'hours', pattern: anyOf('h hrs? hours? hms hh hourangle') },
  { name: 'degrees', pattern: anyOf('d dd dms degs? degrees? degrés? grad(os?|i|er|en)? graus град градусы 度') },
];

/** In order of precedence, each with its rank: a plain letter goes before its synonyms. */
const ROLES: [Role, number, RegExp][] = [
  [
    'latitude',
    2,
    anyOf(`lat lati latt?itud(e|es|ine|inea|i|o)? breite breitengrad breedte(graad)? bredd(e|egrad|grad)? breidd
      leveys(aste)? szerokość szer šířka šírka širina szélesség enlem широта ширина πλάτος lintang عرض
      .*([緯纬]度|[北南][緯纬]|위도|북위|남위).*`),
  ],
  [
    'longitude',
    2,
    anyOf(`lon lng long longi longt?itud(e|es|ine|inea|i|o)? la?e?nge la?e?ngengrad lengte(graad)? l(e|æ|a)ngd(e|egrad|grad)?
      pituus(aste)? długość dług délka dĺžka dužina hosszúság boylam долгота довгота дължина μήκος bujur طول
      .*([経經经]度|[東东西][経經经]|경도|동경|서경).*`),
  ],
  [
    'ascension',
    2,
    anyOf('ra ar α (right)?ascension ascensão ascensione rektas[zc]ens[ij]on?a? восхождение 赤[経經经] 적경'),
  ],
  ['declination', 2, anyOf('de dec decl dek δ de[ck]lina(tion|ison|ción|ção|zione|cja|tie) склонение 赤[緯纬] 적위')],
  ['x', 2, anyOf('x х x(coord|pos)[a-z]* (coord|pos)x')],
  ['y', 2, anyOf('y у y(coord|pos)[a-z]* (coord|pos)y')],
  ['z', 2, anyOf('z z(coord|pos)[a-z]* (coord|pos)z')],
  ['x', 0, anyOf('px e east(ing)? este rechtswert ostwert')],
  ['y', 0, anyOf('py n north(ing)? norte hochwert nordwert')],
  [
    'z',
    0,
    anyOf('pz height elev(ation)? alt(itud|itude|ura)? up ho?e?he hoogte hauteur cota quota высота 高程 標高 高度'),
  ],
  // Velocities, normals and forces.
  ['x', -4, anyOf('[vnf]x')],
  ['y', -4, anyOf('[vnf]y')],
  ['z', -4, anyOf('[vnf]z')],
  ['latitude', 0, anyOf('[a-z]{1,6}lat [a-z]+latitude')],
  ['longitude', 0, anyOf('[a-z]{1,6}(lon|long|lng) [a-z]+longitude')],
];

/** Words that make a column something about a coordinate. */
const QUALIFIER =
  anyOf(`normal norm vel(ocity)? acc(el)? force rot(ation)? scale err(or)? sigma sd std unc(ertainty)? pm
  ref sign dir(ection)? hem(isphere)? min(utes?)? sec(onds?)? max`);

const OTHER = anyOf(`time(stamp)? date year month day age mag(nitude)? intensity red green blue rgb colou?r t mass
  weight price count pop(ulation)? temp(erature)? pressure speed radius rho theta phi θ φ az(imuth)? zip class`);

const unitIn = (words: readonly string[], units: readonly { name: string; pattern: RegExp }[]): string | undefined =>
  words.map((word) => units.find(({ pattern }) => pattern.test(word))?.name).findLast(Boolean);

const tidy = (cell: string): string =>
  cell
    .replace(/[°º˚]|(?<=\()o(?=\))/g, ' deg ')
    .normalize('NFKC')
    .replace(/Å|(?<=[([])A(?=[)\]])/g, ' ang ')
    .replace(/^ deg ([NS])$/, 'lat deg $1')
    .replace(/^ deg ([EWO])$/, 'lon deg $1')
    .replace(/μ/g, 'u')
    .replace(/\bR\.A\b/i, 'ra')
    .replace(/([сюзв])\. ?([шд])/gi, '$1$2')
    .replace(/\b(?!(?:rad|raw|late)\b)(ra|dec?|lat|long?)(deg|rad|hms|dms|min|sec|[hdmsjbnew])(?![a-z])/i, '$1 $2');

/** In a heading, L, V and Z stand for other things. */
const directionOf = (word: string): Compass | undefined => (/^[lvz]$/.test(word) ? undefined : compassOf(word));

/** Whether a cell holds a unit and nothing else, as those in a row of units do. */
export function isUnit(cell: string): boolean {
  const words = wordsOf(tidy(cell.replace(/^[°º]/, '($&')));
  const isPart = (word: string): boolean =>
    unitIn([word], [...LENGTH_UNITS, ...ANGLE_UNITS]) !== undefined || /^(ss|decimal)$/.test(word);
  return !/\d/.test(cell) && words.some(isPart) && words.every((word) => isPart(word) || directionOf(word));
}

function compassIn(text: string, words: readonly string[], axis: number): Compass | undefined {
  // "(west negative)" and "(-W)" describe the usual signs, and the s of "d m s" is no direction.
  if (/neg|minus|[([].*[-−]/i.test(text) || words.includes('m')) return undefined;
  const found = new Set(words.flatMap((word) => directionOf(word) ?? []));
  const fitting = [...found].filter((compass) => axisOf(compass) === axis);
  return fitting.length === 1 ? fitting[0] : undefined;
}

export function headingOf(cell = ''): Heading {
  const text = tidy(cell);
  const words = wordsOf(text);
  const name = wordsOf(text.trim().replace(/(?!^)[([].*/, ''));
  const angleUnit = words.includes('h') ? 'hours' : unitIn(words, ANGLE_UNITS);
  // Many languages have one word for length and longitude, and one for width and latitude.
  const isLength = !angleUnit && unitIn(words.slice(name.length), LENGTH_UNITS) !== undefined;
  // N and E stand for north and east only by themselves.
  const telling = name.filter((word) => name.length === 1 || !/^[ne]$/.test(word));
  const match = ROLES.find(
    ([role, , pattern]) => !(isLength && role.length > 1) && telling.some((word) => pattern.test(word)),
  );
  const isFlat = match !== undefined && match[0].length === 1;
  // Maps call longitude x and latitude y.
  const isMapAxis = isFlat && match[0] !== 'z' && angleUnit === 'degrees' && !words.includes('d');
  const role = isMapAxis ? (match[0] === 'x' ? 'longitude' : 'latitude') : match?.[0];
  const isQualified = /^de[+-]+$|^e_/i.test(text) || name.some((word) => QUALIFIER.test(word));
  return {
    words,
    role,
    rank: (match?.[1] ?? 0) + Number(name.length === 1) - 4 * Number(isQualified),
    unit: isFlat && !isMapAxis ? unitIn(words, LENGTH_UNITS) : (angleUnit ?? unitIn(words.slice(1), LENGTH_UNITS)),
    compass:
      role === 'latitude' || role === 'longitude' ? compassIn(text, words, Number(role === 'longitude')) : undefined,
    isOther: isQualified || name.some((word) => OTHER.test(word)),
  };
}
