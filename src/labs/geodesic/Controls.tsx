import type { ReactElement } from 'react';
import { fromFrame } from '../../core/math/frame.ts';
import { scale, subtract, type Vec3 } from '../../core/math/vec3.ts';
import type { ConvexResult } from '../../scene/geodesic/convex.ts';
import type { GeodesicScene } from '../../scene/geodesic/schema.ts';
import { Choice, Section, Toggle, VectorField } from '../../stage/controls/fields.tsx';
import { ShapePicker } from '../../stage/controls/ShapePicker.tsx';
import { Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { endsFor } from './presets.ts';
import { SECOND_VIEWS, spreadOf } from './showing.ts';

export function Controls({
  scene,
  result,
  dials,
  edit,
  setDials,
}: ControlsProps<GeodesicScene, ConvexResult>): ReactElement {
  const { ground, own } = result;
  const view = SECOND_VIEWS[dials.view] ?? 'layout';
  const lastFace = ground.surface.faces.length - 1;
  const setTarget = (target: Vec3): void => edit({ targets: [target, ...scene.targets.slice(1)] });
  const lifted = (): Vec3 =>
    fromFrame(
      own.frame,
      scale(subtract(fromFrame(ground.solid.frame, ground.source.at), own.frame.centre), 1.6 / own.frame.unit),
    );
  const showView = (chosen: typeof view): void => {
    const dial = { view: SECOND_VIEWS.indexOf(chosen) };
    if (chosen === 'tree' && scene.store !== 'compact') edit({ store: 'compact' }, dial);
    else setDials(dial);
  };
  return (
    <>
      <Section title="Solid and view">
        <ShapePicker value={scene.shape} onChange={(shape) => edit({ shape, ...endsFor(shape), outside: false })} />
        <Choice
          title="Second view"
          value={view}
          options={{ layout: 'Layout', strip: 'Strip', face: 'One face', tree: 'Tree' }}
          onChange={showView}
        />
        {(view === 'layout' || view === 'strip') && (
          <Slider
            title="Unfold"
            value={100 * dials.unfold}
            min={0}
            max={100}
            unit="%"
            onChange={(share) => setDials({ unfold: share / 100 })}
          />
        )}
        {view === 'face' && (
          <Slider
            title="Face"
            value={Math.min(dials.face, lastFace)}
            min={0}
            max={lastFace}
            onChange={(face) => setDials({ face })}
          />
        )}
      </Section>
      <Section title="Source and target" folded>
        <VectorField title="Source" value={scene.source} onChange={(source) => edit({ source })} />
        <VectorField title="Target" value={scene.targets[0] ?? scene.source} onChange={setTarget} />
        <Toggle
          title="The source may be outside"
          value={scene.outside}
          onChange={(outside) => edit({ outside, ...(outside && { source: lifted() }) })}
        />
        <div className="buttons">
          <button onClick={() => setTarget(fromFrame(ground.solid.frame, spreadOf(result).layout.farthest.at))}>
            Target to the farthest point
          </button>
        </div>
      </Section>
      <Section title="Store" folded={scene.store === 'slices'}>
        <Choice
          title="Store"
          value={scene.store}
          options={{ slices: 'All slices', compact: 'Compact trees' }}
          onChange={(store) => edit({ store })}
        />
      </Section>
    </>
  );
}
