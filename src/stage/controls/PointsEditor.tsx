import type { ReactElement } from 'react';
import { randomDirections } from '../../core/math/random.ts';
import { addScaled, unit, type Vec3 } from '../../core/math/vec3.ts';
import type { Places } from '../../scene/places.ts';
import { rounded, spliced } from '../handling/point-editing.ts';
import { outlookOn } from '../picture/globe.ts';
import { PlaceField } from './place-fields.tsx';
import { Slider } from './Slider.tsx';

interface PointsEditorProps {
  noun: string;
  points: readonly Vec3[];
  places?: Places;
  selected: number;
  onSelect: (index: number) => void;
  onChange: (points: readonly Vec3[], removed?: number) => void;
}

/** Edits a list of directions by number, for the keyboard and for exact values. */
export function PointsEditor({
  noun,
  points,
  places: { names, globe } = {},
  selected,
  onSelect,
  onChange,
}: PointsEditorProps): ReactElement {
  const index = Math.max(0, Math.min(Math.round(selected), points.length - 1));
  const addBeside = (): void => {
    const reach = globe ? 0.2 / outlookOn(points).zoom : 0.5;
    const beside = addScaled(unit(points[index]), randomDirections(1, points.length)[0], reach);
    onChange(spliced(points, points.length, 0, rounded(unit(beside))));
    onSelect(points.length);
  };
  return (
    <>
      <Slider
        title="Number"
        name={`Selected ${noun}`}
        value={index}
        min={0}
        max={points.length - 1}
        onChange={onSelect}
      />
      {names && <strong className="point-name">{names[index] || 'No name'}</strong>}
      <PlaceField
        globe={globe}
        title="x, y, z"
        name={`Selected ${noun}`}
        value={points[index]}
        onChange={(point) => onChange(spliced(points, index, 1, point))}
      />
      <div className="buttons">
        <button onClick={addBeside}>Add a {noun}</button>
        <button disabled={points.length === 1} onClick={() => onChange(spliced(points, index, 1), index)}>
          Delete this {noun}
        </button>
      </div>
    </>
  );
}
