import type { ReactElement } from 'react';
import type { Construction } from '../../scene/practice/exercise.ts';
import { useStore } from '../state/store.ts';
import { checkConstruction, setConstruction, takeHint } from './answering.ts';
import { Onward } from './Onward.tsx';
import { Hint, useStrayFocus, Verdict } from './parts.tsx';
import type { Sitting } from './sitting.ts';

function Checked({ holds, why, isModel }: NonNullable<Sitting['check']>): ReactElement {
  if (isModel) return <Verdict title="One answer.">{why}</Verdict>;
  return (
    <Verdict tone={holds ? 'right' : 'wrong'} title={holds ? 'Right.' : 'Not yet.'}>
      {why}
    </Verdict>
  );
}

export function ConstructionSteps({
  sitting,
  construction: { task, hints },
}: {
  sitting: Sitting;
  construction: Construction;
}): ReactElement {
  const { work, isFinished, assignment } = sitting;
  const check = useStore(({ scene }) => (sitting.check?.scene === scene ? sitting.check : undefined));
  const hintCount = work.hints?.length ?? 0;
  const checkButton = useStrayFocus<HTMLButtonElement>(hintCount);
  const showModel = (): void => {
    if (isFinished || !assignment || confirm('With the model answer, this exercise scores nothing. Show it?'))
      setConstruction('model');
  };
  return (
    <>
      <div className="asking">
        <p className="ask">{task}</p>
      </div>
      <div className="answering">
        <p className="note">
          Drag in the picture, or Tab to a handle and use the arrow keys. Check as often as you like.
        </p>
        <div className="buttons actions">
          <button ref={checkButton} className={isFinished ? undefined : 'primary'} onClick={() => checkConstruction()}>
            Check
          </button>
          {!isFinished && hintCount < hints.length && <button onClick={() => takeHint(hintCount)}>Hint</button>}
          <button onClick={showModel}>Model answer</button>
          <button onClick={() => setConstruction('start')}>Reset</button>
          <Onward sitting={sitting} />
        </div>
        <div aria-live="polite">
          {check && <Checked {...check} />}
          {isFinished && (
            <p data-testid="score">{work.model ? 'Finished with the model answer.' : 'Finished: solved.'}</p>
          )}
          {hints.slice(0, hintCount).map((hint) => (
            <Hint key={hint} text={hint} />
          ))}
        </div>
      </div>
    </>
  );
}
