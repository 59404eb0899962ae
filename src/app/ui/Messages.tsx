import { X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { cancel } from '../state/actions.ts';
import { setState, useStore } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';

/** Work that is done sooner than this, in milliseconds, shows no progress. */
const QUIET_TIME = 400;

function Progress(): ReactElement {
  const isBusy = useStore((state) => state.busy !== undefined);
  const [isLong, setLong] = useState(false);
  const stage = useStore((state) => isLong && state.busy);
  useEffect(() => {
    const timer = isBusy ? setTimeout(() => setLong(true), QUIET_TIME) : undefined;
    return () => {
      clearTimeout(timer);
      setLong(false);
    };
  }, [isBusy]);
  if (!stage) return <span hidden data-busy={isBusy || undefined} />;
  return (
    <div className="message" role="status" data-busy>
      <progress aria-label="Working" />
      <span>{stage}…</span>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}

export function Messages(): ReactElement {
  const error = useStore((state) => state.error);
  return (
    <div className="messages">
      {error && (
        <div className="message error" role="alert">
          <span>{error}</span>
          <IconButton icon={X} title="Dismiss" onClick={() => setState({ error: undefined })} />
        </div>
      )}
      <Progress />
    </div>
  );
}
