import { type ReactElement, useId } from 'react';
import { defaultCount, SOLID_FAMILIES, type SolidName } from '../../core/polyhedron/solids.ts';
import { importedOf, type PresetShape, type Shape } from '../../scene/shape.ts';
import { SeedSlider, Slider } from './Slider.tsx';

export const titleOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

function CountSliders({
  shape,
  onChange,
}: {
  shape: PresetShape;
  onChange: (shape: Shape) => void;
}): ReactElement | null {
  const count = shape.n ?? defaultCount(shape.preset);
  if (count === undefined) return null;
  const isRandom = shape.preset === 'random';
  const least = isRandom ? 4 : 3;
  return (
    <>
      <Slider
        title={isRandom ? 'Points' : 'Sides'}
        value={count}
        min={least}
        max={isRandom ? 2000 : 200}
        typedRange={[least, 100_000]}
        logarithmic
        onChange={(n) => onChange({ ...shape, n })}
      />
      {isRandom && <SeedSlider value={shape.seed ?? 1} onChange={(seed) => onChange({ ...shape, seed })} />}
    </>
  );
}

/** Chooses among the built-in solids. A shape of the user's own is listed by its name while it is open. */
export function ShapePicker({ value, onChange }: { value: Shape; onChange: (shape: Shape) => void }): ReactElement {
  const id = useId();
  return (
    <>
      <div className="row">
        <label htmlFor={id}>Shape</label>
        <select
          id={id}
          value={'preset' in value ? value.preset : ''}
          onChange={(event) => onChange({ preset: event.target.value as SolidName })}
        >
          {!('preset' in value) && <option value="">{value.name ?? 'Your own shape'}</option>}
          {Object.entries(SOLID_FAMILIES).map(([family, names]) => (
            <optgroup key={family} label={importedOf(value) ? `Replace it with: ${family}` : family}>
              {names.map((name) => (
                <option key={name} value={name}>
                  {name === 'random' ? 'Random hull' : titleOf(name)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {'preset' in value && <CountSliders shape={value} onChange={onChange} />}
    </>
  );
}
