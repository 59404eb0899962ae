import { type PointerEvent, type ReactElement, useEffect, useRef } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { count } from '../../stage/lab/phrase.ts';
import type { Timeline } from '../../stage/lab/timeline.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { seek } from '../state/player.ts';
import { getState, showOf, useStore, watch } from '../state/store.ts';
import { hover } from '../state/view-host.ts';
import { paintTracks, type Room, roomOf, spanAt } from './timeline-paint.ts';
import { TimelinePlot } from './TimelinePlot.tsx';
import { type Live, useLive } from './use-live.ts';

export const readingOf = ({ clock, stepTimes }: Timeline, playhead: Playhead): string =>
  clock?.(playhead) ?? `${count(playhead.step + 1)} / ${count(stepTimes.length)}`;

function paintScrubber(input: HTMLInputElement, { show: { timeline }, playhead }: Live): void {
  input.max = String(timeline.duration);
  input.valueAsNumber = playhead.time;
  input.ariaValueText = readingOf(timeline, playhead);
  input.parentElement?.style.setProperty('--at', `${(100 * playhead.time) / (timeline.duration || 1)}%`);
}

export function TimelineBar(): ReactElement {
  const titles = useStore(useShallow((state) => showOf(state)?.timeline.tracks.map((track) => track.title) ?? []));
  const scrubber = useLive(paintScrubber);
  const canvas = useRef<HTMLCanvasElement>(null);
  const names = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    let room: Room | undefined;
    const repaint = (): void => {
      const state = getState();
      const timeline = showOf(state)?.timeline;
      if (room && timeline && canvas.current && names.current)
        paintTracks([canvas.current, names.current], room, timeline, state.theme, state.hovered);
    };
    const observer = new ResizeObserver(([{ target }]) => {
      room = roomOf(target as HTMLCanvasElement);
      repaint();
    });
    if (canvas.current) observer.observe(canvas.current);
    void document.fonts.ready.then(repaint);
    // Text on a canvas makes the page work out its styles, so under a drag the pictures come first.
    const stop = watch(
      (state) => [showOf(state), state.theme, state.hovered],
      ({ held }) => (held ? requestAnimationFrame(() => setTimeout(repaint)) : repaint()),
    );
    return () => {
      observer.disconnect();
      stop();
    };
  }, []);

  const point = ({ currentTarget, clientX, clientY, buttons }: PointerEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const timeline = showOf(getState())?.timeline;
    hover(
      timeline && buttons === 0
        ? spanAt(timeline, (clientX - left) / width, (clientY - top) / height)?.about
        : undefined,
    );
  };

  return (
    <div className="timeline">
      <div className="track-titles">
        {titles.map((title) => (
          <span key={title}>{title}</span>
        ))}
      </div>
      <div className="tracks" onPointerMove={point} onPointerLeave={() => hover(undefined)}>
        <TimelinePlot />
        <canvas ref={canvas} />
        <input
          ref={scrubber}
          className="scrubber"
          type="range"
          aria-label="Time"
          min={0}
          step="any"
          onInput={(event) => seek(event.currentTarget.valueAsNumber)}
        />
        <div className="playhead" />
        <canvas ref={names} className="names" />
      </div>
    </div>
  );
}
