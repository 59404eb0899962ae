import type { ReactElement } from 'react';
import { countOf } from '../../core/math/vec3.ts';
import type { MeshShape, PointsShape } from '../../scene/shape.ts';
import { Choice } from '../../stage/controls/fields.tsx';
import { counted } from '../../stage/lab/phrase.ts';
import { setUp } from '../state/actions.ts';
import { setState, useStore } from '../state/store.ts';

function sizeOf(shape: MeshShape | PointsShape): string {
  const size =
    'faces' in shape
      ? counted(countOf(shape.faces), 'face')
      : counted(shape.points.length, shape.globe ? 'place' : 'point');
  return shape.unit ? `${size}, in ${shape.unit === 'in' ? 'inches' : shape.unit}` : size;
}

export function UpAxis(): ReactElement {
  const up = useStore((state) => state.up ?? 'z');
  return <Choice title="Up axis" value={up} options={{ x: 'x up', y: 'y up', z: 'z up' }} onChange={setUp} />;
}

/** Names the user's file, and says how it was read. */
export function Imported({ shape }: { shape: MeshShape | PointsShape }): ReactElement {
  const hasTable = useStore((state) => state.table?.file.name === shape.name);
  return (
    <div className="imported">
      <p>
        <strong>{shape.name}</strong> {sizeOf(shape)}
      </p>
      {hasTable && <button onClick={() => setState({ dialog: 'columns' })}>Columns…</button>}
    </div>
  );
}
