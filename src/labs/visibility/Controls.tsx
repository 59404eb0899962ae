import type { ReactElement } from 'react';
import { PART_NAMES, type PartName, randomGaussMaps } from '../../core/visibility/built-in-parts.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import { importedOf } from '../../scene/shape.ts';
import type { VisibilityScene } from '../../scene/visibility/schema.ts';
import type { VisibilityResult } from '../../scene/visibility/solver.ts';
import { Choice, Menu, Section, Toggle, VectorField } from '../../stage/controls/fields.tsx';
import { PointsEditor } from '../../stage/controls/PointsEditor.tsx';
import { titleOf } from '../../stage/controls/ShapePicker.tsx';
import { SeedSlider, Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { Selection } from './controls/Selection.tsx';
import { NO_SOURCE, setupOf } from './showing.ts';

type Props = ControlsProps<VisibilityScene, VisibilityResult>;

const MOST_LISTED = 8;

function SourceControls({ scene, edit }: Props): ReactElement {
  const { part, shape, random } = scene;
  const own = shape ? ('name' in shape && shape.name) || 'Your own part' : 'Your own Gauss maps';
  const offer = (title: string): string => (importedOf(shape) ? `Replace it with: ${title}` : title);
  const sources = {
    ...(!part && !random && { own }),
    ...Object.fromEntries(PART_NAMES.map((name) => [name, offer(titleOf(name))])),
    random: offer('Random Gauss maps'),
  };
  const choose = (source: string): void =>
    edit({
      ...NO_SOURCE,
      setup: undefined,
      ...(source === 'random' ? { random: { n: 6, seed: 1 } } : { part: source as PartName }),
    });
  return (
    <>
      <Menu<string> title="Part" value={part ?? (random ? 'random' : 'own')} options={sources} onChange={choose} />
      {random && (
        <>
          <Slider
            title="Maps"
            value={random.n}
            min={1}
            max={200}
            typedRange={[1, 2000]}
            logarithmic
            onChange={(n) => edit({ random: { ...random, n } })}
          />
          <SeedSlider value={random.seed} onChange={(seed) => edit({ random: { ...random, seed } })} />
        </>
      )}
    </>
  );
}

function GaussMapControls({ result, dials, edit, setDials }: Props): ReactElement {
  const lists = result.surfaces.gaussMaps.map(({ normals }) => normals);
  const index = Math.min(dials.selected, lists.length - 1);
  const replace = (surfaces: typeof lists): void => edit({ ...NO_SOURCE, surfaces });
  const append = (): void =>
    edit({ ...NO_SOURCE, surfaces: [...lists, ...randomGaussMaps(1, lists.length, 3)] }, { selected: lists.length });
  return (
    <Section title="Edit the Gauss maps" folded>
      <div className="buttons">
        <button onClick={append}>Add a surface</button>
        <button disabled={lists.length < 2} onClick={() => replace(lists.toSpliced(index, 1))}>
          Delete this surface
        </button>
      </div>
      {index >= 0 && (
        <>
          <Slider
            title="Surface"
            value={index}
            min={0}
            max={lists.length - 1}
            onChange={(selected) => setDials({ selected })}
          />
          <PointsEditor
            noun="normal"
            points={lists[index]}
            selected={dials.normal}
            onSelect={(normal) => setDials({ normal })}
            onChange={(normals) => replace(lists.with(index, normals))}
          />
        </>
      )}
    </Section>
  );
}

export function Controls(props: Props): ReactElement {
  const { scene, result, dials, edit, setDials } = props;
  const { machine, tessellation } = scene;
  const { solutions } = result.best;
  const rotary = isRotary(machine);
  const setup = setupOf(result);
  return (
    <>
      <Section title="Part and machine">
        <SourceControls {...props} />
        <Choice
          title="Machine"
          value={machine}
          options={{ mould: 'Mould', '3-axis': '3-axis', '4-axis': '4-axis', '5-axis': '5-axis' }}
          onChange={(chosen) => edit({ machine: chosen, setup: undefined })}
        />
        <Slider
          title="Cutter ν"
          value={scene.cutter}
          min={0}
          max={90}
          unit="°"
          onChange={(cutter) => edit({ cutter })}
        />
        {machine === '5-axis' && (
          <Slider title="Tilt" value={scene.tilt} min={0} max={90} unit="°" onChange={(tilt) => edit({ tilt })} />
        )}
        {rotary && (
          <Slider
            title="Travel"
            value={scene.travel}
            min={1}
            max={360}
            unit="°"
            onChange={(travel) => edit({ travel })}
          />
        )}
        {result.part && (
          <Slider
            title={machine === 'mould' ? 'Open' : 'Plunge'}
            name="Tool"
            value={100 * dials.tool}
            min={0}
            max={100}
            unit="%"
            onChange={(share) => setDials({ tool: share / 100 })}
          />
        )}
        <VectorField
          title={rotary ? 'Axis' : 'd'}
          name="Direction"
          value={scene.setup?.direction ?? setup.direction}
          onChange={(direction) => edit({ setup: { direction } })}
        />
        <div className="buttons">
          <button disabled={!scene.setup} onClick={() => edit({ setup: undefined })}>
            {rotary && scene.travel < 360 ? 'Search for the best' : 'Go to the best'}
          </button>
          {solutions.slice(1, MOST_LISTED).map(({ direction }, k) => (
            <button key={k} aria-label={`Go to best region ${k + 2}`} onClick={() => edit({ setup: { direction } })}>
              {k + 2}
            </button>
          ))}
        </div>
      </Section>
      {result.part ? (
        <Section title="Surfaces" folded>
          <Choice
            title="Grouping"
            value={scene.grouping}
            options={{ concave: 'Concave-connected', pockets: 'Pockets' }}
            onChange={(grouping) => edit({ grouping })}
          />
          <Choice
            title="Weight"
            value={scene.weight}
            options={{ count: 'By count', area: 'By area' }}
            onChange={(weight) => edit({ weight })}
          />
          <Slider
            title="Tolerance"
            value={scene.tolerance}
            min={0.001}
            max={5}
            digits={3}
            typedRange={[0, 10]}
            logarithmic
            unit="°"
            onChange={(tolerance) => edit({ tolerance })}
          />
        </Section>
      ) : (
        <GaussMapControls {...props} />
      )}
      <Section title="Overlaps and sampling" folded>
        {!rotary && (
          <Slider
            title="k-fold rim"
            value={dials.fold}
            min={0}
            max={Math.max(1, solutions[0].surfaces.length)}
            onChange={(fold) => setDials({ fold })}
          />
        )}
        <Toggle
          title="Step the advancing edges too"
          value={dials.advances === 1}
          onChange={(on) => setDials({ advances: Number(on) })}
        />
        <Toggle title="Find the least overlap" value={scene.minimum} onChange={(minimum) => edit({ minimum })} />
        <Toggle
          title="Sample by tessellation"
          value={!!tessellation}
          onChange={(on) => edit({ tessellation: on ? 8 : undefined })}
        />
        {tessellation && (
          <Slider
            title="Resolution"
            value={tessellation}
            min={1}
            max={40}
            typedRange={[1, 64]}
            onChange={(to) => edit({ tessellation: to })}
          />
        )}
        {machine === 'mould' && (
          <Menu
            title="Parting"
            value={scene.split}
            options={{ any: 'Most clearance', separating: 'Some on each side', bisecting: 'Half on each side' }}
            onChange={(split) => edit({ split })}
          />
        )}
      </Section>
      <Section title="Machine selection" folded={!scene.selection}>
        <Toggle title="Compare the machines" value={scene.selection} onChange={(selection) => edit({ selection })} />
        {result.selection && <Selection selection={result.selection} edit={edit} />}
      </Section>
    </>
  );
}
