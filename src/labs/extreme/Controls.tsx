import { type ReactElement, useState } from 'react';
import { AXES } from '../../core/math/axes.ts';
import { toDegrees, toRadians } from '../../core/math/scalar.ts';
import { length, scale, unit, type Vec3 } from '../../core/math/vec3.ts';
import { rotationsOf } from '../../scene/extreme/motion.ts';
import type { ExtremeScene } from '../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import { Choice, DirectionSliders, Section, VectorField, withPart } from '../../stage/controls/fields.tsx';
import { ShapePicker } from '../../stage/controls/ShapePicker.tsx';
import { Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { FallControls, FallToggle } from './fall/FallControls.tsx';

type Props = ControlsProps<ExtremeScene, ExtremeResult>;

function ChainControls({ scene, edit }: Props): ReactElement {
  const rotations = rotationsOf(scene);
  const [wanted, choose] = useState(0);
  // A rotation by nothing has no axis, so the last one is kept for when the angle grows again.
  const [restingAxis, setRestingAxis] = useState<Vec3>([1, 0, 0]);
  const index = Math.min(wanted, rotations.length - 1);
  const angle = length(rotations[index]);
  const axis = angle > 0 ? unit(rotations[index]) : restingAxis;
  const setTurn = (newAxis: Vec3, newAngle: number): void => {
    setRestingAxis(newAxis);
    edit({ rotations: rotations.with(index, scale(newAxis, newAngle)) });
  };
  const append = (): void => {
    edit({ rotations: [...rotations, scale([axis[1], axis[2], axis[0]], Math.PI)] });
    choose(rotations.length);
  };
  return (
    <>
      {rotations.length > 1 && (
        <Slider title="Rotation" value={index + 1} min={1} max={rotations.length} onChange={(to) => choose(to - 1)} />
      )}
      <Slider
        title="Angle"
        value={toDegrees(angle)}
        min={0}
        max={1080}
        typedRange={[0, 1e6]}
        unit="°"
        onChange={(to) => setTurn(axis, toRadians(to))}
      />
      <DirectionSliders title="Axis" value={axis} onChange={(to) => setTurn(to, angle)} />
      <div className="buttons">
        <button onClick={append}>Add a rotation</button>
        {rotations.length > 1 && (
          <button onClick={() => edit({ rotations: rotations.toSpliced(index, 1) })}>Remove this one</button>
        )}
      </div>
    </>
  );
}

export function Controls(props: Props): ReactElement {
  const { scene, result, layers, dials, edit, setDials } = props;
  const { curve, orientation, stretch } = scene;
  const innermost = result.model.hierarchy.levels.length - 1;
  return (
    <>
      <Section title="Solid and method">
        <ShapePicker value={scene.shape} onChange={(shape) => edit({ shape })} />
        <Choice
          title="Method"
          value={scene.method}
          options={{ voronoi: "Kim's method", 'normal-fan': 'Normal fan' }}
          onChange={(method) => edit({ method })}
        />
        {layers.hierarchy && innermost > 0 && (
          <Slider
            title="Level"
            name="Hierarchy level"
            value={Math.min(dials.level, innermost)}
            min={0}
            max={innermost}
            onChange={(level) => setDials({ level })}
          />
        )}
      </Section>
      <FallControls {...props} />
      <Section title="Angle and axis">
        {curve ? (
          <>
            <Slider
              title="Samples"
              value={curve.samples}
              min={1}
              max={120}
              typedRange={[1, 10_000]}
              onChange={(samples) => edit({ curve: { ...curve, samples } })}
            />
            <div className="buttons">
              <button onClick={() => edit({ curve: undefined, rotations: rotationsOf(scene) })}>
                Edit the curve as a chain
              </button>
            </div>
          </>
        ) : (
          <ChainControls {...props} />
        )}
      </Section>
      <Section title="Stretch" folded>
        {AXES.map((axis, k) => (
          <Slider
            key={axis}
            title={`Along ${axis}`}
            name={`Stretch along ${axis}`}
            value={stretch[k]}
            min={0.2}
            max={4}
            digits={2}
            typedRange={[0.001, 1000]}
            unit="×"
            onChange={(to) => edit({ stretch: withPart(stretch, k, to) })}
          />
        ))}
      </Section>
      <Section title="Starting pose and nH" folded>
        {AXES.map((axis, k) => (
          <Slider
            key={axis}
            title={`About ${axis}`}
            name={`Starting pose about ${axis}`}
            value={toDegrees(orientation[k])}
            min={-180}
            max={180}
            unit="°"
            onChange={(to) => edit({ orientation: withPart(orientation, k, toRadians(to)) })}
          />
        ))}
        <VectorField title="nH" value={scene.down} onChange={(down) => edit({ down })} />
        <FallToggle {...props} />
      </Section>
    </>
  );
}
