import { Check, Eye, X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import type { Move, Tracing } from '../../scene/practice/exercise.ts';
import { markOf } from '../../scene/practice/work.ts';
import { hover } from '../state/view-host.ts';
import { choose, goToMove, takeHint } from './answering.ts';
import { Onward } from './Onward.tsx';
import { bringIntoSight, Hint, useStrayFocus, Verdict } from './parts.tsx';
import type { Sitting } from './sitting.ts';

function outcomeOf({ right }: Move, choice?: number | null): 'open' | 'shown' | 'right' | 'wrong' {
  if (choice === undefined) return 'open';
  if (choice === null) return 'shown';
  return choice === right ? 'right' : 'wrong';
}

const SIGNS = { open: undefined, shown: <Eye aria-hidden />, right: <Check aria-hidden />, wrong: <X aria-hidden /> };

/** How each move went. Those that are answered can be looked at again. */
function Moves({ sitting: { work, move }, moves }: { sitting: Sitting; moves: Move[] }): ReactElement {
  const { choices = [] } = work;
  return (
    <div className="moves" role="group" aria-label="Moves">
      {moves.map((each, k) => {
        const outcome = outcomeOf(each, choices[k]);
        return (
          <button
            key={k}
            className={outcome}
            aria-label={`Move ${k + 1}: ${outcome}`}
            aria-current={k === move ? 'step' : undefined}
            disabled={k > choices.length}
            onClick={() => goToMove(k)}
          >
            {SIGNS[outcome] ?? k + 1}
          </button>
        );
      })}
    </div>
  );
}

/** The other way to answer. A name lights up in the picture while it is pointed at or has the focus. */
function Choices({ move: { kind, choices } }: { move: Move }): ReactElement {
  return (
    <div className="buttons choices" role="group" aria-label="Your answer">
      {choices.map(({ id, name }) => (
        <button
          key={id}
          onClick={() => choose(id)}
          onPointerEnter={() => hover({ kind, id })}
          onFocus={() => hover({ kind, id })}
          onPointerLeave={() => hover(undefined)}
          onBlur={() => hover(undefined)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

function Reasons({ move, choice }: { move: Move; choice: number | null }): ReactElement {
  const nameOf = (wanted: number): string | undefined => move.choices.find(({ id }) => id === wanted)?.name;
  const reason = move.why(move.right);
  if (choice === move.right)
    return (
      <Verdict tone="right" title="Right.">
        {reason}
      </Verdict>
    );
  const answer = `The answer: ${nameOf(move.right)}.`;
  if (choice === null) return <Verdict title={answer}>{reason}</Verdict>;
  const fault = move.why(choice);
  return (
    <>
      <Verdict tone="wrong" title={`Not ${nameOf(choice)}.`}>
        {fault}
      </Verdict>
      <p>
        <strong>{answer}</strong> {!fault.includes(reason) && reason}
      </p>
    </>
  );
}

export function TracingSteps({ sitting, tracing }: { sitting: Sitting; tracing: Tracing }): ReactElement {
  const { work, move: index, isFinished } = sitting;
  const { moves } = tracing;
  const [move, choice] = [moves[index], work.choices?.[index]];
  const [isOpen, hasHint] = [choice === undefined, !!work.hints?.includes(index)];
  const ask = useStrayFocus<HTMLParagraphElement>(`${index} ${hasHint}`);
  const onward = useStrayFocus<HTMLButtonElement>(isOpen);
  useEffect(() => bringIntoSight(ask.current), [ask, move]);
  return (
    <>
      <div className="asking">
        <p className="task">{tracing.task}</p>
        <Moves sitting={sitting} moves={moves} />
        <p ref={ask} className="ask" tabIndex={-1}>
          {move.ask}
        </p>
      </div>
      <div className="answering">
        {isOpen && (
          <>
            <p className="note">Click it in the picture, or choose it here.</p>
            <Choices key={index} move={move} />
          </>
        )}
        <div aria-live="polite">
          {choice === undefined ? hasHint && <Hint text={move.hint} /> : <Reasons move={move} choice={choice} />}
          {isFinished && (
            <p data-testid="score">
              Finished: {markOf(tracing, work).right} of {moves.length} moves right.
            </p>
          )}
        </div>
        <div className="buttons actions">
          {isOpen && !hasHint && <button onClick={() => takeHint(index)}>Hint</button>}
          {isOpen && (
            <button title="This move then scores nothing" onClick={() => choose(null)}>
              Model answer
            </button>
          )}
          {!isOpen && index + 1 < moves.length && (
            <button ref={onward} className={isFinished ? undefined : 'primary'} onClick={() => goToMove(index + 1)}>
              Next move
            </button>
          )}
          <Onward key={String(isFinished)} sitting={sitting} ref={isFinished ? onward : undefined} />
        </div>
      </div>
    </>
  );
}
