import { clamp, toRadians } from '../../core/math/scalar.ts';
import { addScaled, type Vec3 } from '../../core/math/vec3.ts';
import type { FlatFigure, Handle, Subject } from '../picture/figure.ts';
import { gearing, type Lens, ZOOM_RANGE } from '../picture/lens.ts';
import type { Picture } from '../picture/picture.ts';
import { dragOverSphere } from './hits.ts';
import type { ViewHost } from './host.ts';
import { pick } from './pick.ts';

/** What a view last drew. */
export interface Drawing {
  picture: Picture;
  figure: FlatFigure;
  lens: Lens;
}

const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number> = { ']': 1.25, '[': 0.8 };
const KEY_ANGLE = toRadians(2);
const KEY_PIXELS = 6;
/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 5;

/** Makes a view's handles, dots and camera answer to pointer and keyboard. Returns the way to stop. */
export function listenForGestures(
  element: HTMLElement,
  host: ViewHost,
  drawing: () => Drawing | undefined,
): () => void {
  const stop = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    act: (event: HTMLElementEventMap[Type], drawn: Drawing) => void,
  ): void =>
    element.addEventListener(
      type,
      (event) => {
        const drawn = drawing();
        if (drawn) act(event, drawn);
      },
      { capture: true, passive: false, signal: stop.signal },
    );

  const pixelOf = (event: MouseEvent): [x: number, y: number] => {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const buttonAt = (event: Event, { figure }: Drawing): Handle | undefined =>
    figure.handles.find(({ name }) => name === (event.target as HTMLElement).dataset.handle);
  const subjectAt = (event: MouseEvent, drawn: Drawing): Subject | undefined =>
    buttonAt(event, drawn)?.about ?? pick(drawn.figure.drawn, drawn.lens, ...pixelOf(event));
  const handleAt = (event: MouseEvent, drawn: Drawing): Handle | undefined => {
    const button = buttonAt(event, drawn);
    if (button || !host.read()?.picture.grab) return button;
    const dotsAndCover = drawn.figure.drawn.filter(({ mark }) => mark.kind === 'dots' || mark.kind === 'globe');
    const subject = pick(dotsAndCover, drawn.lens, ...pixelOf(event));
    return subject && host.read()?.picture.grab?.(subject);
  };
  const moveHandle = (handle: Handle, to: Vec3 | undefined): void => to && host.edit(handle.move(to));
  const removeHandle = (handle: Handle | undefined): void => {
    const patch = handle?.remove?.();
    if (patch) host.edit(patch);
  };

  let press: { at: [number, number]; moved: boolean; handle?: Handle; to?: Vec3; lens: Lens } | undefined;

  on('pointerdown', (event, drawn) => {
    if (event.button !== 0 || !event.isPrimary) return void (press = undefined);
    const handle = handleAt(event, drawn);
    press = { at: pixelOf(event), moved: false, handle, lens: drawn.lens };
    if (!handle) return;
    // The camera's controls must not see this press.
    event.stopPropagation();
    (event.target as HTMLElement).setPointerCapture(event.pointerId);
    host.hold(true);
  });

  on('pointermove', (event, drawn) => {
    if (!press) {
      // What an outdated drawing shows may no longer exist.
      if (event.buttons !== 0 || drawn.picture !== host.read()?.picture) return;
      element.classList.toggle('grabbable', !!handleAt(event, drawn));
      return host.hover(subjectAt(event, drawn));
    }
    const [x, y] = pixelOf(event);
    const { at, handle, lens } = press;
    press.moved ||= Math.hypot(x - at[0], y - at[1]) > (handle ? 1 : CLICK_SLOP);
    if (!handle || !press.moved) return;
    const start = lens.project(handle.at);
    const ray = lens.rayAt(start.x + x - at[0], start.y + y - at[1]);
    const { track } = handle;
    const to = 'radius' in track ? dragOverSphere(ray, track.radius, start.depth < 0) : track.hit(ray);
    if (to) host.edit({ ...handle.move((press.to = to)), ...handle.hurried });
  });

  const release = (event: PointerEvent, drawn: Drawing): void => {
    if (press && !press.moved && event.type === 'pointerup') {
      const subject = subjectAt(event, drawn);
      host.hover(subject);
      const outcome = host
        .read()
        ?.picture.click?.({ ray: drawn.lens.rayAt(...press.at), subject, onHandle: !!press.handle });
      if (outcome?.guess) host.guess(outcome.guess);
      if (outcome?.edit) host.edit(outcome.edit, outcome.dials);
      else if (outcome?.dials) host.setDials(outcome.dials);
    }
    if (press?.handle?.hurried) moveHandle(press.handle, press.to);
    if (press?.handle) host.hold(false);
    // Otherwise the next press of a clicker would draw a focus ring round the picture.
    element.blur();
    press = undefined;
  };
  on('pointerup', release);
  on('pointercancel', release);
  on('pointerleave', (event) => event.target === element && event.pointerType !== 'touch' && host.hover(undefined));
  // Despite `touch-action`, Chromium ends a quick drag with an unseen fling, and spends the next tap on stopping it.
  on('touchmove', (event) => event.cancelable && event.preventDefault());
  on('dblclick', (event, drawn) => removeHandle(handleAt(event, drawn)));

  on('keydown', (event, drawn) => {
    const { lens } = drawn;
    const handle = buttonAt(event, drawn);
    if (handle && (event.key === 'Delete' || event.key === 'Backspace')) return removeHandle(handle);
    if (event.key in ZOOMS)
      return host.setCamera({ ...lens.camera, zoom: clamp(lens.camera.zoom * ZOOMS[event.key], ...ZOOM_RANGE) });
    if (!(event.key in ARROWS) || event.altKey || (!handle && !event.shiftKey)) return;
    event.preventDefault();
    const [right, up] = ARROWS[event.key].map((sign) => sign * (event.shiftKey ? 5 : 1) * gearing(drawn.picture, lens));
    if (!handle) {
      if (host.read()?.picture.home)
        host.setCamera({ ...lens.camera, from: lens.nudge(lens.forward, -right * KEY_ANGLE, -up * KEY_ANGLE) });
      else
        host.setCamera({
          ...lens.camera,
          target: addScaled(lens.camera.target, [right, up, 0], -KEY_PIXELS / lens.pixelsPerUnit),
        });
    } else if ('radius' in handle.track) {
      moveHandle(handle, lens.nudge(handle.at, right * KEY_ANGLE, up * KEY_ANGLE));
    } else {
      const { x, y } = lens.project(handle.at);
      moveHandle(handle, handle.track.hit(lens.rayAt(x + right * KEY_PIXELS, y - up * KEY_PIXELS)));
    }
  });
  return () => stop.abort();
}
