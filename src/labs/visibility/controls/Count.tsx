import type { ReactElement } from 'react';
import { randomGaussMaps } from '../../../core/visibility/built-in-parts.ts';
import { isRotary } from '../../../core/visibility/machines.ts';
import type { CountResult } from '../../../scene/visibility/count.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { Choice, Menu, Section, Toggle } from '../../../stage/controls/fields.tsx';
import { PointsEditor } from '../../../stage/controls/PointsEditor.tsx';
import { Slider } from '../../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';
import { NO_SOURCE } from '../showing.ts';
import { Cutters } from './Cutters.tsx';
import { FaceBasedControls } from './FaceBased.tsx';
import { Selection } from './Selection.tsx';

type Props = ControlsProps<VisibilityScene, CountResult>;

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

export function CountControls(props: Props): ReactElement {
  const { scene, result, dials, edit, setDials } = props;
  const { machine, tessellation } = scene;
  const { solutions } = result.best;
  const rotary = isRotary(machine);
  return (
    <>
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
      <Section title="Overlaps and sampling" folded={!scene.faceBased}>
        {!rotary && (
          <Slider
            title="Owners k"
            value={dials.fold}
            min={0}
            max={Math.max(1, scene.weight === 'area' ? result.maps.length : solutions[0].surfaces.length)}
            onChange={(fold) => setDials({ fold })}
          />
        )}
        {!rotary && dials.fold > 0 && (
          <Choice
            title="Fill"
            value={dials.exactly === 1 ? 'exactly' : 'least'}
            options={{ least: 'At least k', exactly: 'Exactly k' }}
            onChange={(fill) => setDials({ exactly: Number(fill === 'exactly') })}
          />
        )}
        {(!rotary || scene.faceBased) && <FaceBasedControls {...props} />}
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
        <Cutters {...props} />
      </Section>
    </>
  );
}
