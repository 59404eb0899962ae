import type { ReactElement } from 'react';
import { fromFrame } from '../../core/math/frame.ts';
import { argmax } from '../../core/math/lists.ts';
import { countOf, distance, pointOf, scale, subtract, type Vec3 } from '../../core/math/vec3.ts';
import type { ConvexResult } from '../../scene/geodesic/convex.ts';
import { type GeodesicScene, sourcesOf } from '../../scene/geodesic/schema.ts';
import type { GeodesicResult } from '../../scene/geodesic/solver.ts';
import { ownPointsOf } from '../../scene/shape.ts';
import { Choice, Section, Toggle, VectorField } from '../../stage/controls/fields.tsx';
import { ShapePicker } from '../../stage/controls/ShapePicker.tsx';
import { Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { withShape } from './presets.ts';
import { SECOND_VIEWS, spreadOf } from './showing.ts';

const MOST_LISTED = 12;
/** A new source is the farthest of a sample of this many vertices. */
const MOST_TRIED = 10_000;

type Props<Result = GeodesicResult> = ControlsProps<GeodesicScene, Result>;

function SurfaceControls({ scene, edit }: Pick<Props, 'scene' | 'edit'>): ReactElement {
  return (
    <>
      <ShapePicker value={scene.shape} onChange={(shape) => edit({ ...withShape(shape), surface: 'hull' })} />
      {('faces' in scene.shape || scene.surface === 'mesh') && (
        <Choice
          title="Surface"
          value={scene.surface}
          options={{ mesh: 'The mesh itself', hull: 'Its hull (Mount)' }}
          onChange={(surface) => edit({ surface, source: sourcesOf(scene)[0], sources: undefined, outside: false })}
        />
      )}
    </>
  );
}

function MeshControls({ scene, edit }: Props): ReactElement {
  const sources = sourcesOf(scene);
  const setSources = (list: readonly Vec3[]): void =>
    edit(list.length > 1 ? { source: undefined, sources: list } : { source: list[0], sources: undefined });
  const gapTo = (point: Vec3): number =>
    Math.min(...sources.slice(0, MOST_LISTED).map((source) => distance(source, point)));
  const farVertex = (): Vec3 => {
    const vertices = ownPointsOf(scene.shape);
    const stride = Math.ceil(countOf(vertices) / MOST_TRIED);
    const tried = (k: number): Vec3 => pointOf(vertices, k * stride);
    return tried(argmax(Math.ceil(countOf(vertices) / stride), (k) => gapTo(tried(k))));
  };
  return (
    <>
      <Section title="Surface">
        <SurfaceControls scene={scene} edit={edit} />
        <div className="buttons">
          <button onClick={() => setSources([...sources, farVertex()])}>Add a source</button>
          {sources.length > 1 && <button onClick={() => setSources(sources.slice(0, -1))}>Remove the last</button>}
        </div>
      </Section>
      <Section title="Source and target" folded>
        {sources.slice(0, MOST_LISTED).map((source, k) => (
          <VectorField
            key={k}
            title={sources.length > 1 ? `No. ${k}` : 'Source'}
            name={sources.length > 1 ? `Source ${k}` : 'Source'}
            value={source}
            onChange={(to) => setSources(sources.with(k, to))}
          />
        ))}
        <VectorField
          title="Target"
          value={scene.targets[0] ?? sources[0]}
          onChange={(target) => edit({ targets: [target, ...scene.targets.slice(1)] })}
        />
      </Section>
    </>
  );
}

function ConvexControls({ scene, result, dials, edit, setDials }: Props<ConvexResult>): ReactElement {
  const { solid, surface, own } = result;
  const [source] = sourcesOf(scene);
  const view = SECOND_VIEWS[dials.view] ?? 'layout';
  const lastFace = surface.faces.length - 1;
  const setTarget = (target: Vec3): void => edit({ targets: [target, ...scene.targets.slice(1)] });
  const lifted = (): Vec3 =>
    fromFrame(
      own.frame,
      scale(subtract(fromFrame(solid.frame, result.source.at), own.frame.centre), 1.6 / own.frame.unit),
    );
  const showView = (chosen: typeof view): void => {
    const dial = { view: SECOND_VIEWS.indexOf(chosen) };
    if (chosen === 'tree' && scene.store !== 'compact') edit({ store: 'compact' }, dial);
    else setDials(dial);
  };
  return (
    <>
      <Section title="Solid and view">
        <SurfaceControls scene={scene} edit={edit} />
        <Choice
          title="Second view"
          value={view}
          options={{ layout: 'Source', star: 'Star', strip: 'Strip', face: 'Face', tree: 'Tree' }}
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
        <VectorField title="Source" value={source} onChange={(to) => edit({ source: to })} />
        <VectorField title="Target" value={scene.targets[0] ?? source} onChange={setTarget} />
        <Toggle
          title="The source may be outside"
          value={scene.outside}
          onChange={(outside) => edit({ outside, ...(outside && { source: lifted() }) })}
        />
        <div className="buttons">
          <button onClick={() => setTarget(fromFrame(solid.frame, spreadOf(result).layout.farthest.at))}>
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

export function Controls(props: Props): ReactElement {
  const { result } = props;
  return 'terrain' in result ? <MeshControls {...props} /> : <ConvexControls {...props} result={result} />;
}
