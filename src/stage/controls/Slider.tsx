import { type ReactElement, useId } from 'react';
import { clamp } from '../../core/math/scalar.ts';
import { NumberField } from './NumberField.tsx';

interface SliderProps {
  title: string;
  /** Its full name for a screen reader, where the title relies on a heading. */
  name?: string;
  value: number;
  min: number;
  max: number;
  /** Decimals kept; 0 makes whole numbers. */
  digits?: number;
  unit?: string;
  logarithmic?: boolean;
  /** A typed number may go beyond the slider's ends, as far as this. */
  typedRange?: [number, number];
  onChange: (value: number) => void;
}

const LOGARITHMIC_STOPS = 200;

export function Slider(props: SliderProps): ReactElement {
  const { title, name = title, value, min, max, digits = 0, unit, logarithmic, typedRange, onChange } = props;
  const id = useId();
  const rounded = (raw: number): number => Number(raw.toFixed(digits));
  const position = logarithmic ? (LOGARITHMIC_STOPS * Math.log(value / min)) / Math.log(max / min) : value;
  const slide = (to: number): void => {
    if (!logarithmic) return onChange(to);
    const next = rounded(min * (max / min) ** (to / LOGARITHMIC_STOPS));
    // Near the low end many stops round to one value, and an arrow key must still get past them.
    const isStuck = next === value && Math.abs(to - Math.round(position)) === 1;
    onChange(isStuck ? clamp(rounded(value + Math.sign(to - position) * 10 ** -digits), min, max) : next);
  };
  const [low, high] = typedRange ?? [min, max];
  return (
    <div className="row slider">
      <label htmlFor={id}>{title}</label>
      <input
        id={id}
        type="range"
        aria-label={name}
        aria-valuetext={`${rounded(value)}${unit ?? ''}`}
        min={logarithmic ? 0 : min}
        max={logarithmic ? LOGARITHMIC_STOPS : max}
        step={logarithmic ? 1 : 10 ** -digits}
        value={position}
        onChange={(event) => slide(event.target.valueAsNumber)}
      />
      <NumberField
        name={`${name}, as a number`}
        value={value}
        digits={unit === '°' ? Math.max(1, digits) : digits}
        onChange={(typed) => onChange(clamp(digits === 0 && !unit ? Math.round(typed) : typed, low, high))}
      />
      <span className="unit">{unit}</span>
    </div>
  );
}

export const SeedSlider = (props: Pick<SliderProps, 'value' | 'onChange'>): ReactElement => (
  <Slider title="Seed" min={1} max={100} typedRange={[0, 1e9]} {...props} />
);
