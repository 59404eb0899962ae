import type { ReactElement } from 'react';
import type { CountResult } from '../../../scene/visibility/count.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { Toggle } from '../../../stage/controls/fields.tsx';
import { Slider } from '../../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';
import { count } from '../../../stage/lab/phrase.ts';

const KINDS = ['intersecting', 'sorting', 'linking', 'owning'] as const;

export function FaceBasedControls({ scene, result, edit }: ControlsProps<VisibilityScene, CountResult>): ReactElement {
  const digits = scene.faceBased?.digits;
  const faces = result.faceBased;
  return (
    <>
      <Toggle
        title="Run the face-based partition too"
        value={!!scene.faceBased}
        onChange={(on) => edit({ faceBased: on ? {} : undefined })}
      />
      {scene.faceBased && (
        <Toggle
          title="Round its crossings"
          value={!!digits}
          onChange={(on) => edit({ faceBased: on ? { digits: 2 } : {} })}
        />
      )}
      {digits && (
        <Slider
          title="Decimals"
          value={digits}
          min={1}
          max={15}
          onChange={(to) => edit({ faceBased: { digits: to } })}
        />
      )}
      {faces && (
        <p className="note">
          Operations by faces, and by Ha's edges:{' '}
          {KINDS.map(
            (kind) => `${kind} ${count(faces.operations[kind])} and ${count(faces.edgeBased.operations[kind])}`,
          ).join('; ')}
          .
        </p>
      )}
    </>
  );
}
