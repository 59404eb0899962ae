export interface Probe {
  drawCalls: number;
  /** The script time of each animation frame, by its timestamp. */
  frames: Record<number, number>;
  /** From each pointer move to the moment when the page has taken in the worker's answer. */
  waits: number[];
  /** The longest that the page's own thread was busy while the worker solved. */
  longestStall: number;
  solves: number;
}

/** Runs in the page before the app does, and watches it from outside. */
export function installProbe(): void {
  const probe: Probe = { drawCalls: 0, frames: {}, waits: [], longestStall: 0, solves: 0 };
  Object.assign(window, { probe });

  const gl = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: unknown[]) => void>;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
    const draw = gl[name];
    gl[name] = function (...args) {
      probe.drawCalls++;
      draw.apply(this, args);
    };
  }

  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      probe.frames[time] = (probe.frames[time] ?? 0) + performance.now() - start;
    });

  let movedAt: number | undefined;
  addEventListener('pointermove', ({ buttons }) => (movedAt = buttons ? performance.now() : undefined), true);
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer) {
    postMessage.call(this, message, transfer as never);
    if (message.path?.[0] !== 'solve') return;
    let last = performance.now();
    const heartbeat = setInterval(() => {
      probe.longestStall = Math.max(probe.longestStall, performance.now() - last);
      last = performance.now();
    });
    const onAnswer = async ({ data }: MessageEvent): Promise<void> => {
      if (data.id !== message.id) return;
      clearInterval(heartbeat);
      this.removeEventListener('message', onAnswer);
      // The app's own listener came first. This lets the promises that it began run out.
      for (let k = 0; k < 50; k++) await Promise.resolve();
      if (movedAt !== undefined) probe.waits.push(performance.now() - movedAt);
      probe.solves++;
    };
    this.addEventListener('message', onAnswer);
  };
}
