import { type ReactElement, type ReactNode, type RefObject, useEffect, useRef } from 'react';

/** A control that goes away takes the focus with it. This gives it to what comes in its place. */
export function useStrayFocus<Target extends HTMLElement>(step: unknown): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  const last = useRef(step);
  useEffect(() => {
    if (last.current !== step && document.activeElement === document.body) ref.current?.focus({ preventScroll: true });
    last.current = step;
  }, [step]);
  return ref;
}

/** On a phone, or under a long task, what is new can be out of sight. */
export const bringIntoSight = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

export function Verdict({
  tone,
  title,
  children,
}: {
  tone?: 'right' | 'wrong';
  title: string;
  children: ReactNode;
}): ReactElement {
  return (
    <p ref={bringIntoSight} className={`verdict ${tone ?? ''}`} data-testid="verdict">
      <strong>{title}</strong> {children}
    </p>
  );
}

export function Hint({ text }: { text: string }): ReactElement {
  return (
    <p ref={bringIntoSight} className="hint" data-testid="hint">
      <strong>Hint.</strong> {text}
    </p>
  );
}

export function NoExamination(): ReactElement {
  return (
    <p className="caution">
      <strong>This is no secure examination.</strong> The answers are computed in the student's own browser, the labs
      solve any scene, and a handed-in file can be edited. Use it for practice and feedback.
    </p>
  );
}
