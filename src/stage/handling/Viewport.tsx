import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Axis } from '../../core/math/axes.ts';
import type { ViewHost } from './host.ts';
import { LiveView } from './live-view.ts';

/** Milliseconds for the graphics driver to come back. */
const RENEWAL_WAIT = 1000;

/** Counts lost contexts. Each gets a new canvas, since a restored one does not draw its lines as before. */
function useContextGeneration(frame: HTMLElement | null): number {
  const [generation, setGeneration] = useState(0);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const renew = (): void => void (timer = setTimeout(() => setGeneration((last) => last + 1), RENEWAL_WAIT));
    frame?.addEventListener('webglcontextlost', renew, true);
    return () => {
      frame?.removeEventListener('webglcontextlost', renew, true);
      clearTimeout(timer);
    };
  }, [frame]);
  return generation;
}

/** One picture, drawn on demand, with its labels and handles over it. */
export function Viewport({ host, up, title }: { host: ViewHost; up: Axis | 'flat'; title: string }): ReactElement {
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const generation = useContextGeneration(frame);
  const view = useRef<LiveView>(undefined);
  useEffect(() => {
    if (!frame) return undefined;
    const [holder, overlayRoot] = frame.children as Iterable<HTMLElement>;
    const made = (view.current = new LiveView(frame, holder, overlayRoot));
    return () => made.dispose();
  }, [frame, generation]);
  useEffect(() => view.current?.follow(host, up), [frame, generation, host, up]);
  return (
    <div ref={setFrame} className="viewport" role="group" aria-label={title} tabIndex={0}>
      <div />
      <div className="overlay" />
    </div>
  );
}
