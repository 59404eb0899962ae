import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { setState } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';

export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog ref={ref} aria-labelledby={id} closedby="any" onClose={() => setState({ dialog: undefined })}>
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} title="Close" onClick={() => ref.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
