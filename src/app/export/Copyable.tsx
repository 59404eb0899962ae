import { type ReactElement, useRef, useState } from 'react';
import { count } from '../../stage/lab/phrase.ts';

/** Many mail and chat programs cut a longer address. */
const SAFE_LENGTH = 8000;

export const addressOf = (hash: string): string => location.href.split('#')[0] + hash;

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

/** A link into this copy of the app, with what it holds and what may keep it from working. */
export function CopyableLink({ title, hash, holds }: { title: string; hash: string; holds: string }): ReactElement {
  const link = addressOf(hash);
  const isLocal = ['', 'localhost', '127.0.0.1'].includes(location.hostname);
  return (
    <>
      <Copyable title={title} text={link} />
      <p className="note">
        {holds}
        {isLocal && ' This copy runs on your own computer, so others must paste the link onto the page of theirs.'}
        {link.length > SAFE_LENGTH &&
          ` At ${count(link.length)} characters, some programs may cut it; a file is safer.`}
      </p>
    </>
  );
}
