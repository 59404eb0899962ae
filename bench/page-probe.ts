interface Readings {
  drawCalls: number;
  /** The script time of each animation frame, by its timestamp, and whether it drew. */
  frames: Record<number, { ms: number; drew: boolean }>;
  /** For each pointer move: the time until the page has taken in the answer, and then the script until it can draw it. */
  waits: number[];
  /** The tasks of 50 ms or more on the page's own thread. */
  longTasks: { at: number; ms: number }[];
  solves: number;
  /** When a file was chosen, and when a frame first drew a mesh of 50,000 triangles or more. */
  chosenAt?: number;
  shownAt?: number;
}

export type Probe = Readings & { reset: () => void };

/** Runs in the page before the app does, and watches it from outside. */
export function installProbe(): void {
  const blank = (): Readings => ({ drawCalls: 0, frames: {}, waits: [], longTasks: [], solves: 0 });
  const probe: Probe = { ...blank(), reset: () => void Object.assign(probe, blank()) };
  Object.assign(window, { probe });

  const LARGE = 3 * 50_000;
  let corners = 0;
  let firstDrawAt: number | undefined;
  const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: number[]) => void>;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
    const draw = gl[name];
    gl[name] = function (...args) {
      // A draw of nothing only uploads.
      if (args[name.startsWith('drawArrays') ? 2 : 1] > 0) {
        probe.drawCalls++;
        firstDrawAt ??= performance.now();
      }
      draw.apply(this, args);
      if (name !== 'drawElements' || corners >= LARGE || (corners += args[1]) < LARGE) return;
      // The time counts until the card has drawn them too.
      const context = this as unknown as WebGL2RenderingContext;
      setTimeout(() => {
        const fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
        const poll = setInterval(() => {
          if (context.getSyncParameter(fence, context.SYNC_STATUS) === context.UNSIGNALED) return;
          probe.shownAt ??= performance.now();
          clearInterval(poll);
        }, 10);
      });
    };
  }
  addEventListener('change', () => (probe.chosenAt ??= performance.now()), true);
  new PerformanceObserver((list) =>
    probe.longTasks.push(...list.getEntries().map(({ startTime, duration }) => ({ at: startTime, ms: duration }))),
  ).observe({ type: 'longtask' });

  let movedAt: number | undefined;
  let answeredAfter: number | undefined;
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      firstDrawAt = undefined;
      if (corners < LARGE) corners = 0;
      callback(time);
      const end = performance.now();
      const frame = (probe.frames[time] ??= { ms: 0, drew: false });
      frame.ms += end - start;
      frame.drew ||= firstDrawAt !== undefined;
      // A frame that only asks whether the card is still busy builds nothing.
      if (answeredAfter === undefined || (firstDrawAt === undefined && end - start < 1)) return;
      answeredAfter += (firstDrawAt ?? end) - start;
      if (firstDrawAt === undefined) return;
      probe.waits.push(answeredAfter);
      answeredAfter = undefined;
    });

  addEventListener('pointermove', ({ buttons }) => (movedAt = buttons ? performance.now() : undefined), true);
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer) {
    postMessage.call(this, message, transfer as never);
    if (!['solve', 'rehearse'].includes(message.path?.[0])) return;
    const onAnswer = async ({ data }: MessageEvent): Promise<void> => {
      if (data.id !== message.id) return;
      this.removeEventListener('message', onAnswer);
      // The app's own listener came first. This lets the promises that it began run out.
      for (let k = 0; k < 50; k++) await Promise.resolve();
      if (movedAt !== undefined) answeredAfter = performance.now() - movedAt;
      probe.solves++;
    };
    this.addEventListener('message', onAnswer);
  };
}
