import { type ReactElement, useState } from 'react';
import { AXES } from '../../core/math/axes.ts';
import { range } from '../../core/math/lists.ts';
import type { Columns, TablePreview } from '../../formats/model.ts';
import { Choice, Menu } from '../../stage/controls/fields.tsx';
import { openFiles } from '../state/files.ts';
import { setState, useStore } from '../state/store.ts';
import { Dialog } from './Dialog.tsx';

const READINGS = { xyz: 'x, y, z', degrees: 'Places in degrees', radians: 'Places in radians' };

const NO_NAME = 'none';

function Chooser({ file, preview: { header, rows, ...read } }: { file: File; preview: TablePreview }): ReactElement {
  const [columns, setColumns] = useState(read.columns);
  const all = range(Math.max(...rows.map((row) => row.length)));
  const roles = columns.as === 'xyz' ? AXES : ['Latitude', 'Longitude'];
  const options = Object.fromEntries(all.map((k) => [k, header?.[k] ? `${k + 1}: ${header[k]}` : `Column ${k + 1}`]));
  const roleOf = (column: number): string | undefined =>
    roles[columns.coordinates.indexOf(column)] ?? (column === columns.name ? 'Name' : undefined);
  const readAs = (as: Columns['as']): void => {
    const coordinates = [...new Set([...columns.coordinates, ...all])].slice(0, as === 'xyz' ? 3 : 2);
    setColumns({ ...columns, as, coordinates });
  };
  // A column that has another role trades with it, so that no two roles share one.
  const assign = (role: number, column: number): void => {
    const { coordinates } = columns;
    const traded = coordinates.map((each, k) => (k === role ? column : each === column ? coordinates[role] : each));
    setColumns({ ...columns, coordinates: traded });
  };
  const readAgain = (): void => {
    setState({ dialog: undefined });
    if (columns !== read.columns) void openFiles([file], columns);
  };
  return (
    <>
      <p className="note">
        {read.isGuessed ? `${file.name} does not say what its columns are, so this is a guess.` : file.name}
      </p>
      <div className="table-preview" tabIndex={0} role="group" aria-label="The first rows">
        <table>
          <thead>
            <tr>
              {all.map((k) => (
                <th key={k} className={roleOf(k) && 'used'}>
                  {roleOf(k) ?? 'unused'}
                  <small>{options[k]}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, line) => (
              <tr key={line}>
                {all.map((k) => (
                  <td key={k} className={roleOf(k) && 'used'}>
                    {row[k]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Choice<Columns['as']>
        title="Read as"
        value={columns.as}
        options={all.length > 2 ? READINGS : { degrees: READINGS.degrees, radians: READINGS.radians }}
        onChange={readAs}
      />
      {roles.map((role, k) => (
        <Menu
          key={role}
          title={role}
          value={String(columns.coordinates[k])}
          options={options}
          onChange={(column) => assign(k, Number(column))}
        />
      ))}
      <Menu
        title="Name"
        value={String(columns.name ?? NO_NAME)}
        options={{ ...options, [NO_NAME]: 'None' }}
        onChange={(column) => setColumns({ ...columns, name: column === NO_NAME ? undefined : Number(column) })}
      />
      <div className="buttons">
        <button onClick={readAgain}>Use these columns</button>
      </div>
    </>
  );
}

export default function ColumnsDialog(): ReactElement {
  const table = useStore((state) => state.table);
  return <Dialog title="The table's columns">{table && <Chooser {...table} />}</Dialog>;
}
