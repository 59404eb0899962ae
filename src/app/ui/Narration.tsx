import { type ReactElement, useEffect } from 'react';
import { isInkSubject } from '../../stage/picture/figure.ts';
import { hover } from '../state/view-host.ts';
import { subjectOfTerm, writePhrase } from './phrase-dom.ts';
import { type Live, useLive } from './use-live.ts';

function paintSentence(element: HTMLElement, { show, playhead, state }: Live): void {
  // A screen reader cannot keep up with playback.
  element.ariaLive = state.playing || state.held ? 'off' : 'polite';
  writePhrase(element, show.narrate(playhead).sentence, state.hovered);
}

export function Sentence(): ReactElement {
  const ref = useLive<HTMLParagraphElement>(paintSentence);
  return (
    <div className="sentence">
      <p
        ref={ref}
        aria-atomic
        data-testid="sentence"
        onPointerMove={({ target }) => hover(subjectOfTerm(target))}
        onPointerLeave={() => hover(undefined)}
      />
    </div>
  );
}

function paintTooltip(element: HTMLElement, { show, playhead, state }: Live): void {
  const phrase =
    state.hovered && !state.held && !isInkSubject(state.hovered) ? show.describe(state.hovered, playhead) : [];
  element.hidden = phrase.length === 0;
  writePhrase(element, phrase);
}

/** The numbers of whatever is pointed at. */
export function Tooltip(): ReactElement {
  const ref = useLive<HTMLDivElement>(paintTooltip);
  useEffect(() => {
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      ref.current?.style.setProperty('--x', `${clientX}px`);
      ref.current?.style.setProperty('--y', `${clientY}px`);
      ref.current?.classList.toggle('above', clientY > 0.6 * innerHeight);
    };
    const stop = new AbortController();
    for (const type of ['pointermove', 'pointerdown'] as const)
      addEventListener(type, follow, { capture: true, signal: stop.signal });
    return () => stop.abort();
  }, [ref]);
  return <div ref={ref} className="tooltip" role="tooltip" hidden />;
}
