import { type RefObject, useEffect, useRef } from 'react';
import type { Show } from '../../stage/lab/show.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { getState, playheadOf, showOf, type State, watch } from '../state/store.ts';

export interface Live {
  show: Show;
  playhead: Playhead;
  state: State;
}

/** Keeps an element up with the playhead by writing to it directly, so that playback renders no React. `paint` must be stable. */
export function useLive<Target extends HTMLElement>(
  paint: (element: Target, live: Live) => void,
): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  useEffect(() => {
    const repaint = (state: State): void => {
      const show = showOf(state);
      if (show && ref.current) paint(ref.current, { show, playhead: playheadOf(state), state });
    };
    repaint(getState());
    return watch(
      (state) => [showOf(state), state.time, state.step, state.playing, state.hovered, state.theme],
      repaint,
    );
  }, [paint]);
  return ref;
}
