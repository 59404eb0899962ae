import { clamp } from '../../core/math/scalar.ts';
import { getState, playheadOf, setState, showOf, watch } from './store.ts';

export const SLOWEST = 1 / 8;
export const FASTEST = 8;

/** After a stall, such as a hidden tab, playback goes on from where it was. */
const LONGEST_FRAME = 0.25;

export function seek(time: number): void {
  const timeline = showOf(getState())?.timeline;
  if (!timeline) return;
  const staysAtEnd = timeline.kind === 'construction' && time >= timeline.duration;
  setState({ time: staysAtEnd ? Infinity : clamp(time, 0, timeline.duration), step: undefined, playing: false });
}

export function goToStep(step: number): void {
  const stepTimes = showOf(getState())?.timeline.stepTimes ?? [];
  if (step >= stepTimes.length - 1) return seek(Infinity);
  setState({ time: stepTimes[Math.max(0, step)], step: Math.max(0, step), playing: false });
}

/** From between two steps, going back first returns to the start of the current one. */
export function stepBy(direction: 1 | -1): void {
  const state = getState();
  const { time, step } = playheadOf(state);
  const timeline = showOf(state)?.timeline;
  const isBetween = timeline?.kind === 'motion' && timeline.stepTimes[step] < time;
  goToStep(direction < 0 && isBetween ? step : step + direction);
}

export function togglePlay(): void {
  const state = getState();
  const hasEnded = state.time >= (showOf(state)?.timeline.duration ?? 0);
  setState(state.playing ? { playing: false } : { playing: true, step: undefined, time: hasEnded ? 0 : state.time });
}

export const setSpeed = (speed: number): void => setState({ speed: clamp(speed, SLOWEST, FASTEST) });

function advance(seconds: number): void {
  const state = getState();
  const timeline = showOf(state)?.timeline;
  if (!timeline || state.held || state.preview) return;
  const time = state.time + (seconds * state.speed * timeline.duration) / timeline.seconds;
  if (time < timeline.duration) setState({ time });
  else if (timeline.kind === 'motion') setState({ time: time % timeline.duration || 0 });
  else seek(Infinity);
}

/** Asks for animation frames only while playing. */
export function startPlayer(): void {
  let request = 0;
  watch(
    ({ playing }) => [playing],
    ({ playing }) => {
      cancelAnimationFrame(request);
      let last: number | undefined;
      const tick = (now: number): void => {
        request = requestAnimationFrame(tick);
        advance(Math.min(LONGEST_FRAME, (now - (last ?? now)) / 1000));
        last = now;
      };
      if (playing) request = requestAnimationFrame(tick);
    },
  );
}
