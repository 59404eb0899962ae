import { placeAt } from '../../core/math/degrees.ts';
import { toDegrees } from '../../core/math/scalar.ts';
import { putAt } from '../../core/math/vec3.ts';
import type { Globe } from '../model.ts';
import { errorAt } from '../text.ts';
import { type Angle, parseAngle } from './angle.ts';
import { cellError, type Column } from './column.ts';
import { axisOf } from './compass.ts';
import { anyOf, wordsOf } from './words.ts';

export interface Reading {
  lines: readonly number[];
  header?: readonly string[];
  /** `unsaid` where neither the header nor the user has told degrees from radians. */
  unit: 'degrees' | 'radians' | 'unsaid';
  /** Takes a warning for each guess. */
  doubts: string[];
}

const NAMES = { earth: ['latitude', 'longitude'], sky: ['declination', 'right ascension'] };
const LIMITS = [90, 360];
const DEGREES_AN_HOUR = 15;

const O_IS_EAST = anyOf('breite.* la?e?nge.* breedte.* lengte.* ort stadt naam plaats namn navn');
const O_IS_WEST = anyOf('latitud(ine)? longitud(ine)? nombre nome? ville lieu ciudad lugar cidade città');

const isSigned = ({ value }: Angle): boolean => value < 0;

/** Whether O means west: by the other letter that the column uses, or else by the header's language. */
function isOWest(angles: readonly Angle[], column: Column, { header = [], lines, doubts }: Reading): boolean {
  const [hasEast, hasWest] = ['E', 'W'].map((letter) => angles.some(({ compass }) => compass === letter));
  if (hasEast !== hasWest) return hasEast;
  const words = header.flatMap(wordsOf);
  const [isEast, isWest] = [O_IS_EAST, O_IS_WEST].map((pattern) => words.some((word) => pattern.test(word)));
  if (hasEast || (!isEast && !isWest))
    throw errorAt(
      {
        number:
          lines[
            Math.max(
              0,
              angles.findIndex(({ compass }) => compass === 'O'),
            )
          ],
      },
      `the O of column ${column.index + 1} could be west (oeste, ouest) or east (Ost). Write W or E.`,
    );
  doubts.push(`By the header's language, O was taken as ${isEast ? 'east' : 'west'}.`);
  return !isEast;
}

/** The angles with the signs that their letters, or else their heading, give them. */
function signedValues(angles: readonly Angle[], column: Column, reading: Reading): Float64Array {
  const usual = column.heading.compass;
  const hasO = usual === 'O' || angles.some(({ compass }) => compass === 'O');
  const negative = hasO && isOWest(angles, column, reading) ? 'SWO' : 'SW';
  let isTurned = usual !== undefined && negative.includes(usual);
  if (isTurned && angles.some(isSigned) && angles.every(({ value }) => value <= 0)) {
    isTurned = false;
    reading.doubts.push(`Column ${column.index + 1} is headed ${usual} and negative too. That was taken as one sign.`);
  }
  const values = new Float64Array(angles.length);
  angles.forEach(({ value, compass }, row) => {
    values[row] = compass ? (negative.includes(compass) ? -Math.abs(value) : value) : isTurned ? -value : value;
  });
  return values;
}

/** Whether right ascensions without a mark are hours. */
function isInHours(angles: readonly Angle[], { heading, index }: Column, { doubts }: Reading): boolean {
  if (heading.unit) return heading.unit === 'hours';
  if (angles.some(({ value }) => value > 24 || value < 0)) return false;
  if (angles.some(({ form }) => form === 'plain'))
    doubts.push(
      `No right ascension is above 24, so they were taken as hours. For degrees, head column ${index + 1} "ra (deg)".`,
    );
  return true;
}

/** The places whose latitudes and longitudes, or declinations and right ascensions, stand in two columns. */
export function readPlaces(columns: readonly Column[], reading: Reading): { positions: Float64Array; globe: Globe } {
  const { lines, unit, doubts } = reading;
  const isSky = columns[1].heading.role === 'ascension' || parseAngle(columns[1].cells[0] ?? '')?.form === 'hours';
  const globe = isSky ? 'sky' : 'earth';
  let fitsRadians = unit === 'unsaid';

  const [latitudes, longitudes] = columns.map((column, axis) => {
    const name = NAMES[globe][axis];
    const angles = column.cells.map((cell, row) => {
      const angle = parseAngle(cell);
      if (!angle || (angle.compass && axisOf(angle.compass) !== axis) || (angle.form === 'hours' && axis === 0))
        throw cellError(column, row, lines, `is no ${name}`);
      return angle;
    });
    // Under a header that has radians for one column only, the other keeps its own unit.
    const isOwnUnit = column.heading.unit !== undefined && columns[1 - axis].heading.unit === 'radians';
    const isRadians = unit === 'radians' && (column.heading.unit === 'radians' || !isOwnUnit);
    const isHours = isSky && axis === 1 && !isRadians && isInHours(angles, column, reading);
    return signedValues(angles, column, reading).map((value, row) => {
      const { form } = angles[row];
      fitsRadians &&= form === 'plain' && Math.abs(toDegrees(value)) <= LIMITS[axis];
      let degrees = value;
      if (form === 'hours' || (isHours && (form === 'plain' || form === 'sixtieths'))) degrees *= DEGREES_AN_HOUR;
      else if (form === 'radians' || (isRadians && (form === 'plain' || column.heading.unit === 'radians'))) {
        degrees = toDegrees(value);
        // A right angle or a full turn may be rounded up, as in 1.571.
        const decimals = /[.,](\d+)$/.exec(column.cells[row])?.[1].length ?? Infinity;
        if (Math.abs(degrees) > LIMITS[axis] && Math.abs(degrees) - toDegrees(0.5 * 10 ** -decimals) <= LIMITS[axis])
          degrees = Math.sign(degrees) * LIMITS[axis];
      }
      if (!(Math.abs(degrees) <= LIMITS[axis]))
        throw errorAt(
          { number: lines[row] },
          `${column.cells[row]} in column ${column.index + 1} is no ${name} in ${isRadians ? 'radians' : isHours ? 'hours' : 'degrees'}.`,
        );
      return degrees;
    });
  });

  if (fitsRadians && !latitudes.every(Number.isInteger))
    doubts.push(
      'The angles are small enough to be radians, but were not taken so. For radians, add "(rad)" to their headings.',
    );
  const positions = new Float64Array(3 * lines.length);
  for (let k = 0; k < lines.length; k++) putAt(positions, k, placeAt(latitudes[k], longitudes[k]));
  return { positions, globe };
}
