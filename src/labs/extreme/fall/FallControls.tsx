import type { ReactElement } from 'react';
import type { ExtremeScene } from '../../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../../scene/extreme/solver.ts';
import { Section, Toggle, VectorField } from '../../../stage/controls/fields.tsx';
import { Slider } from '../../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';
import { measuresOf } from '../showing.ts';
import { MOST_FRAMES } from './falling.ts';

type Props = ControlsProps<ExtremeScene, ExtremeResult>;

/** How far the solid reaches from the middle of its box, in the model's units. */
const radiusOf = ({ model, lengthUnit }: ExtremeResult): number => lengthUnit * measuresOf(model.solid).reach;

/** A new fall starts clear of H and would bring the pivot down to it, so it has a contact. */
export function FallToggle({ scene, result, edit }: Props): ReactElement {
  const start = (): ExtremeScene['fall'] => {
    const height = Number((2 * radiusOf(result)).toPrecision(2));
    return { height, speed: height / result.legs.length };
  };
  return (
    <Toggle title="Let it fall" value={!!scene.fall} onChange={(on) => edit({ fall: on ? start() : undefined })} />
  );
}

export function FallControls({
  scene: { fall },
  result,
  layers,
  dials,
  edit,
  setDials,
}: Props): ReactElement | undefined {
  if (!fall) return undefined;
  const max = Number((5 * radiusOf(result)).toPrecision(1));
  const digits = Math.min(20, Math.max(0, 4 - Math.ceil(Math.log10(max))));
  const lengths = { min: 0, max, digits, typedRange: [-1e6 * max, 1e6 * max] satisfies [number, number] };
  return (
    <Section title="Fall">
      <Slider
        title="Height"
        {...lengths}
        unit={result.unit}
        value={fall.height}
        onChange={(height) => edit({ fall: { ...fall, height } })}
      />
      <Slider title="Speed" {...lengths} value={fall.speed} onChange={(speed) => edit({ fall: { ...fall, speed } })} />
      {layers.frames && (
        <Slider
          title="Frames"
          name="Frames in each unit of time"
          value={dials.frames}
          min={1}
          max={MOST_FRAMES}
          onChange={(frames) => setDials({ frames })}
        />
      )}
      <VectorField
        title="Pivot"
        value={fall.pivot ?? result.hullFrame.centre}
        onChange={(pivot) => edit({ fall: { ...fall, pivot } })}
      />
    </Section>
  );
}
