import { type ReactElement, useRef, useState } from 'react';

export function Copyable({ title, text }: { title: string; text: string }): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      field.current?.select();
      setOutcome('The browser would not copy it. It is selected: press Ctrl+C.');
    }
  };
  return (
    <>
      <h3>{title}</h3>
      <div className="copyable">
        <input ref={field} readOnly aria-label={title} value={text} onFocus={({ target }) => target.select()} />
        <button aria-label={`Copy: ${title}`} onClick={() => void copy()}>
          Copy
        </button>
      </div>
      <p className="note" role="status">
        {outcome}
      </p>
    </>
  );
}
