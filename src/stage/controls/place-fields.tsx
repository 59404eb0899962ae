import type { ReactElement } from 'react';
import { placeAt } from '../../core/math/degrees.ts';
import { clamp, modulo } from '../../core/math/scalar.ts';
import type { Vec3 } from '../../core/math/vec3.ts';
import { coordinatesOf } from '../../core/sphere/geographic.ts';
import type { Globe } from '../../formats/model.ts';
import { VectorField } from './fields.tsx';
import { NumberField } from './NumberField.tsx';

interface PlaceFieldProps {
  title: string;
  name?: string;
  globe?: Globe;
  value: Vec3;
  onChange: (value: Vec3) => void;
}

/** A direction: in degrees on a globe, and otherwise as a vector. */
export function PlaceField({ globe, ...field }: PlaceFieldProps): ReactElement {
  if (!globe) return <VectorField {...field} />;
  const { title, name = title, value, onChange } = field;
  const [latitude, longitude] = coordinatesOf(value);
  const row = (part: string, degrees: number, placeOf: (typed: number) => Vec3): ReactElement => (
    <label className="row place">
      <span>{part}</span>
      <NumberField
        name={`${name} ${part.toLowerCase()}`}
        value={degrees}
        digits={5}
        onChange={(typed) => onChange(placeOf(typed))}
      />
      <span>°</span>
    </label>
  );
  const north = (to: number): Vec3 => placeAt(clamp(to, -90, 90), longitude);
  const east = (to: number): Vec3 => placeAt(latitude, to);
  return globe === 'earth' ? (
    <>
      {row('Latitude', latitude, north)}
      {row('Longitude', longitude, east)}
    </>
  ) : (
    <>
      {row('Right ascension', modulo(longitude, 360), east)}
      {row('Declination', latitude, north)}
    </>
  );
}

interface SourceProps {
  /** What the lab has made of the data, or its credit. */
  note?: string;
  /** What the button puts in its place. */
  replacement: string;
  onReplace: () => void;
}

/** Stands in for the controls that would replace the user's data. */
export function Source({ note, replacement, onReplace }: SourceProps): ReactElement {
  return (
    <div className="source">
      {note && <p className="note">{note}</p>}
      <div className="buttons">
        <button onClick={onReplace}>Replace with {replacement}</button>
      </div>
    </div>
  );
}
