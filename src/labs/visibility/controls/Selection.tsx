import type { ReactElement } from 'react';
import { MACHINES, type Selection as MachineSelection } from '../../../core/visibility/machines.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { listed, plainText } from '../../../stage/lab/phrase.ts';
import { surfaceTerm } from '../showing.ts';

/** Each machine's set-ups, as buttons that show them. */
export function Selection({
  selection,
  edit,
}: {
  selection: MachineSelection;
  edit: (patch: Partial<VisibilityScene>) => void;
}): ReactElement {
  const { setups, fewestAxes, unreachable } = selection;
  return (
    <>
      <p className="note">
        Set-ups that reach all surfaces, chosen greedily. Each button counts the surfaces that its set-up adds.
      </p>
      {MACHINES.map((machine) => (
        <div key={machine} className="row">
          <span>{machine}</span>
          <div className="buttons">
            {setups[machine].map(({ direction, surfaces }, k) => (
              <button
                key={k}
                aria-label={`${machine} set-up ${k + 1}: ${surfaces.length} surfaces`}
                onClick={() => edit({ machine, setup: { direction } })}
              >
                {surfaces.length}
              </button>
            ))}
          </div>
        </div>
      ))}
      <p className="note">
        {fewestAxes ? `${fewestAxes} axes are the fewest that do it in one set-up.` : 'No mill does it in one set-up.'}
        {unreachable.length > 0 &&
          ` Nothing reaches ${plainText(listed(unreachable, (surface) => surfaceTerm(surface)))}.`}
      </p>
    </>
  );
}
