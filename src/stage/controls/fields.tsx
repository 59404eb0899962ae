import { type ReactElement, type ReactNode, useId } from 'react';
import { AXES } from '../../core/math/axes.ts';
import { placeAt } from '../../core/math/degrees.ts';
import { toDegrees } from '../../core/math/scalar.ts';
import { unit, type Vec3 } from '../../core/math/vec3.ts';
import { NumberField } from './NumberField.tsx';
import { Slider } from './Slider.tsx';

export const withPart = (vector: Vec3, axis: number, value: number): Vec3 =>
  vector.with(axis, value) as unknown as Vec3;

export function Section({
  title,
  folded,
  children,
}: {
  title: string;
  folded?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <details className="section" open={!folded}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}

interface FieldProps<Value> {
  title: string;
  value: Value;
  onChange: (value: Value) => void;
}

type ChoiceProps<Value extends string> = FieldProps<Value> & { options: Partial<Record<Value, string>> };

/** A few options, all in sight. */
export function Choice<Value extends string>({ title, value, options, onChange }: ChoiceProps<Value>): ReactElement {
  const group = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={title}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          <span>{options[option]}</span>
        </label>
      ))}
    </div>
  );
}

/** Many options, in a list that drops down. */
export function Menu<Value extends string>({ title, value, options, onChange }: ChoiceProps<Value>): ReactElement {
  const id = useId();
  return (
    <div className="row">
      <label htmlFor={id}>{title}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
        {(Object.keys(options) as Value[]).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Toggle({ title, value, onChange }: FieldProps<boolean>): ReactElement {
  return (
    <label className="toggle">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {title}
    </label>
  );
}

export function VectorField({
  title,
  name = title,
  value,
  onChange,
}: FieldProps<Vec3> & { name?: string }): ReactElement {
  return (
    <div className="row vector">
      <span>{title}</span>
      {AXES.map((axis, k) => (
        <NumberField
          key={axis}
          name={`${name} ${axis}`}
          value={value[k]}
          digits={4}
          onChange={(part) => onChange(withPart(value, k, part))}
        />
      ))}
    </div>
  );
}

/** A direction by longitude and latitude. */
export function DirectionSliders({ title, value, onChange }: FieldProps<Vec3>): ReactElement {
  const [x, y, z] = unit(value);
  const longitude = toDegrees(Math.atan2(y, x));
  const latitude = toDegrees(Math.atan2(z, Math.hypot(x, y)));
  // At a pole the longitude would have no effect, so moving it steps off the pole.
  const offPole = x === 0 && y === 0 ? Math.sign(z) * 89 : latitude;
  return (
    <>
      <Slider
        title="Longitude"
        name={`${title} longitude`}
        value={longitude}
        min={-180}
        max={180}
        unit="°"
        onChange={(to) => onChange(placeAt(offPole, to))}
      />
      <Slider
        title="Latitude"
        name={`${title} latitude`}
        value={latitude}
        min={-90}
        max={90}
        unit="°"
        onChange={(to) => onChange(placeAt(to, longitude))}
      />
    </>
  );
}
