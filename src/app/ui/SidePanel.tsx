import type { ReactElement } from 'react';
import { precisionName } from '../../core/math/precision.ts';
import type { MeshShape, PointsShape } from '../../scene/shape.ts';
import type { Result } from '../../scene/solver.ts';
import { Section, Toggle } from '../../stage/controls/fields.tsx';
import type { CodeLine, Show } from '../../stage/lab/show.ts';
import { type AnyLab, LABS } from '../labs.ts';
import { edit, importedIn, openPreset, report, setDials, setLayers } from '../state/actions.ts';
import { showOf, useStore } from '../state/store.ts';
import { Imported, UpAxis } from './Imported.tsx';
import { type Live, useLive } from './use-live.ts';

function Presets({ lab: { presets }, imported }: { lab: AnyLab; imported?: MeshShape | PointsShape }): ReactElement {
  const isTurned = useStore((state) => (state.up ?? 'z') !== 'z');
  const current = useStore((state) => presets.find(({ id }) => id === state.presetId));
  const choose = (index: number): void => void openPreset(presets[index]).catch(report);
  return (
    <div className="presets">
      <select
        aria-label="Preset"
        value={current?.id ?? ''}
        onChange={({ target }) => choose(presets.findIndex(({ id }) => id === target.value))}
      >
        {!current && <option value="">{imported ? 'Replace your file with a preset…' : 'Choose a preset…'}</option>}
        {presets.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
      {/* The note keeps its room, so that no slider moves under the pointer when an edit clears it. */}
      {imported ? (
        <Imported shape={imported} />
      ) : (
        <p>{current?.note ?? 'Your own scene. The address bar holds it, so it can be bookmarked or sent.'}</p>
      )}
      {(isTurned || (imported && !('globe' in imported))) && <UpAxis />}
    </div>
  );
}

function paintCurrentLine(list: HTMLElement, { show, playhead }: Live): void {
  const { line } = show.narrate(playhead);
  for (const item of list.children) item.ariaCurrent = (item as HTMLElement).dataset.line === line ? 'step' : null;
}

function Pseudocode({ lines }: { lines: readonly CodeLine[] }): ReactElement {
  const list = useLive<HTMLOListElement>(paintCurrentLine);
  return (
    <ol ref={list} className="pseudocode">
      {lines.map(({ id, text, depth = 0 }) => (
        <li key={id} data-line={id} style={{ paddingLeft: `${0.5 + 0.8 * depth}em` }}>
          {text}
        </li>
      ))}
    </ol>
  );
}

const precisionFact = ({ precision }: Result): Show['facts'] =>
  precision && precision.kind !== 'full' ? [['Precision', precisionName(precision)]] : [];

export function SidePanel(): ReactElement {
  const scene = useStore((state) => state.scene);
  const solved = useStore((state) => state.solved);
  const layers = useStore((state) => state.layers);
  const dials = useStore((state) => state.dials);
  const notices = useStore((state) => state.notices);
  const show = useStore(showOf);
  const isOpening = useStore((state) => !!state.preview);
  if (!scene || !solved || !show || isOpening) return <aside aria-label="Controls" />;
  const { lab, result } = solved;
  return (
    <aside aria-label="Controls">
      <div className="settings">
        <Presets lab={lab} imported={importedIn({ lab, scene })} />
        <lab.Controls scene={scene} result={result} layers={layers} dials={dials} edit={edit} setDials={setDials} />
        <Section title="Layers">
          <div className="layers">
            {lab.layers
              .filter(
                ({ id, on, when }) =>
                  (layers[id] && !on) || (when?.({ scene: solved.scene, result, layers, dials }) ?? true),
              )
              .map(({ id, title }) => (
                <Toggle key={id} title={title} value={layers[id]} onChange={(on) => setLayers({ [id]: on })} />
              ))}
          </div>
        </Section>
      </div>
      <div className="outcome">
        {[...notices, ...result.warnings].map((warning) => (
          <p key={warning} className="warning" role="status">
            {warning}
          </p>
        ))}
        <dl className="facts">
          {[...show.facts, ...precisionFact(result)].map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <Section title={`The algorithm (${show.method ?? LABS[scene.lab].paper})`}>
          <Pseudocode key={show.pseudocode.map(({ id }) => id).join()} lines={show.pseudocode} />
        </Section>
      </div>
    </aside>
  );
}
