import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { count } from '../../stage/lab/phrase.ts';
import { FASTEST, goToStep, seek, setSpeed, SLOWEST, stepBy, togglePlay } from '../state/player.ts';
import { showOf, type State, useStore } from '../state/store.ts';
import { IconButton } from './IconButton.tsx';
import { readingOf, TimelineBar } from './TimelineBar.tsx';
import { type Live, useLive } from './use-live.ts';

function paintClock(element: HTMLElement, { show, playhead }: Live): void {
  element.textContent = readingOf(show.timeline, playhead);
}

function capNote(state: State): string | undefined {
  const { totalSteps = 0, stepTimes = [] } = showOf(state)?.timeline ?? {};
  if (stepTimes.length === 1) return 'This scene has no steps to play.';
  if (totalSteps <= stepTimes.length) return undefined;
  return `Only the first ${count(stepTimes.length - 1)} steps can be stepped through. The result is complete.`;
}

export function Player(): ReactElement {
  const playing = useStore((state) => state.playing);
  const speed = useStore((state) => state.speed);
  const cap = useStore(capNote);
  const clock = useLive<HTMLSpanElement>(paintClock);
  return (
    <section className="player" aria-label="Player">
      <div className="transport">
        <IconButton icon={SkipBack} title="First step" onClick={() => goToStep(0)} />
        <IconButton icon={StepBack} title="Step back" onClick={() => stepBy(-1)} />
        <IconButton
          className="play"
          icon={playing ? Pause : Play}
          title={playing ? 'Pause' : 'Play'}
          onClick={togglePlay}
        />
        <IconButton icon={StepForward} title="Step forward" onClick={() => stepBy(1)} />
        <IconButton icon={SkipForward} title="Last step" onClick={() => seek(Infinity)} />
      </div>
      <TimelineBar />
      <div className="readings">
        <span ref={clock} className="clock" data-testid="clock" />
        <label className="speed">
          <input
            type="range"
            aria-label="Speed"
            min={Math.log2(SLOWEST)}
            max={Math.log2(FASTEST)}
            step={1}
            value={Math.log2(speed)}
            onChange={(event) => setSpeed(2 ** event.target.valueAsNumber)}
          />
          <span>{speed < 1 ? `1/${1 / speed}` : speed}×</span>
        </label>
      </div>
      {cap && <small className="cap">{cap}</small>}
    </section>
  );
}
