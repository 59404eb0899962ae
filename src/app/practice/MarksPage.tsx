import { type ReactElement, useRef } from 'react';
import { MARK_COLUMNS, type MarkRow, marksAsCsv } from '../../scene/practice/marking.ts';
import { download } from '../export/download.ts';
import { FilePicker } from '../ui/FilePicker.tsx';
import { NoExamination } from './parts.tsx';
import { markFiles, usePile } from './pile.ts';
import './practice.css';

const COLUMNS = MARK_COLUMNS.filter((column) => column !== 'exercises' && column !== 'fault');

function Table({ rows }: { rows: MarkRow[] }): ReactElement {
  return (
    <div className="marks" role="region" aria-label="Marks" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, k) => (
            <tr key={k} title={row.exercises?.toString()}>
              {(row.fault ? COLUMNS.slice(0, 1) : COLUMNS).map((column) => (
                <td key={column}>{row[column]}</td>
              ))}
              {row.fault && (
                <td className="wrong" colSpan={COLUMNS.length - 1}>
                  {row.fault}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function statusOf(rows: MarkRow[], waiting: number): string {
  if (waiting > 0) return `Marking: ${waiting} to go…`;
  if (rows.length === 0) return '';
  const faulty = rows.filter(({ fault }) => fault).length;
  const codes = new Set(rows.flatMap(({ code }) => code ?? [])).size;
  return `${rows.length - faulty} marked, ${faulty} with a fault.${codes > 1 ? ` They answer ${codes} different homeworks: see their codes.` : ''}`;
}

export default function MarksPage(): ReactElement {
  const { rows, waiting } = usePile();
  const picker = useRef<HTMLInputElement>(null);
  const isIdle = rows.length > 0 && waiting === 0;
  return (
    <div className="coursework pile">
      <p className="lead">
        Drop the files that students handed in for <a href="#/set-homework">a homework</a>. Each exercise is made again
        from its seed and marked in this browser. The CSV also lists each exercise.
      </p>
      <div className="buttons actions">
        <button onClick={() => picker.current?.click()}>Choose files</button>
        <button className="primary" disabled={!isIdle} onClick={() => download('marks.csv', marksAsCsv(rows))}>
          Save as CSV
        </button>
        <button disabled={!isIdle} onClick={() => usePile.setState({ rows: [] })}>
          Clear
        </button>
        <FilePicker ref={picker} multiple onPick={(files) => void markFiles(files)} />
      </div>
      <p role="status">{statusOf(rows, waiting)}</p>
      {rows.length > 0 && <Table rows={rows} />}
      <NoExamination />
    </div>
  );
}
