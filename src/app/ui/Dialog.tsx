import { X } from 'lucide-react';
import { type MouseEvent, type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { setState } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';

/** The backdrop's events come to the dialog itself, from beyond its box. */
function isOnBackdrop({ target, currentTarget, clientX, clientY }: MouseEvent): boolean {
  const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
  return target === currentTarget && (clientX < left || clientX > right || clientY < top || clientY > bottom);
}

/** A click outside closes it, which WebKit does not do by `closedby`. A drag that only ends there does not. */
export function Dialog({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const beganOutside = useRef(false);
  const id = useId();
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      onPointerDown={(event) => (beganOutside.current = isOnBackdrop(event))}
      onClick={(event) => beganOutside.current && isOnBackdrop(event) && event.currentTarget.close()}
      onClose={() => setState({ dialog: undefined })}
    >
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} title="Close" onClick={() => ref.current?.close()} />
      </div>
      {children}
    </dialog>
  );
}
