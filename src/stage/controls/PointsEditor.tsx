import type { ReactElement } from 'react';
import { randomDirections } from '../../core/math/random.ts';
import { addScaled, unit, type Vec3 } from '../../core/math/vec3.ts';
import { rounded } from '../handling/point-editing.ts';
import { VectorField } from './fields.tsx';
import { Slider } from './Slider.tsx';

interface PointsEditorProps {
  noun: string;
  points: readonly Vec3[];
  selected: number;
  onSelect: (index: number) => void;
  onChange: (points: readonly Vec3[]) => void;
}

/** Edits a list of directions by number, for the keyboard and for exact values. */
export function PointsEditor({ noun, points, selected, onSelect, onChange }: PointsEditorProps): ReactElement {
  const index = Math.max(0, Math.min(Math.round(selected), points.length - 1));
  const addBeside = (): void => {
    onChange([...points, rounded(unit(addScaled(unit(points[index]), randomDirections(1, points.length)[0], 0.5)))]);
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
      <VectorField
        title="x, y, z"
        name={`Selected ${noun}`}
        value={points[index]}
        onChange={(point) => onChange(points.with(index, point))}
      />
      <div className="buttons">
        <button onClick={addBeside}>Add a {noun}</button>
        <button disabled={points.length === 1} onClick={() => onChange(points.toSpliced(index, 1))}>
          Delete this {noun}
        </button>
      </div>
    </>
  );
}
