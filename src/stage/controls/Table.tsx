import type { ReactElement, ReactNode } from 'react';

/** A few rows in the side panel. The last column is set to the right, for numbers. */
export function Table({ headings, rows }: { headings: string[]; rows: ReactNode[][] }): ReactElement {
  return (
    <table className="rows">
      <thead>
        <tr>{headings.map((heading) => (heading ? <th key={heading}>{heading}</th> : <td key={heading} />))}</tr>
      </thead>
      <tbody>
        {rows.map((row, line) => (
          <tr key={line}>
            {row.map((cell, k) => (
              <td key={k}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
