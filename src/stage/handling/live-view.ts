import type { Axis } from '../../core/math/axes.ts';
import { highlight } from '../drawing/highlight.ts';
import { Overlay } from '../drawing/overlay.ts';
import { FigureCanvas } from '../drawing/webgl/figure-canvas.ts';
import { type Drawn, flattenFigure, type Placed } from '../picture/figure.ts';
import { framingAt, Lens } from '../picture/lens.ts';
import type { Theme } from '../picture/palette.ts';
import type { Legend } from '../picture/picture.ts';
import { type Drawing, listenForGestures } from './gestures.ts';
import type { ViewHost } from './host.ts';
import { listenForOrbits } from './orbit.ts';

/** Milliseconds of a frame that may go to large marks and new shaders before the page gets a turn. */
const SLICE = 25;

const views = new Set<LiveView>();
let request: number | undefined;

/** One animation frame draws all the views that are out of date. They share the card, so all wait while it is busy. */
function drawViews(): void {
  request = undefined;
  const all = [...views];
  if (!all.some(({ screen }) => screen.isBusy)) {
    const deadline = performance.now() + SLICE;
    // All are made ready before any is drawn, since a heavy frame would hold up the others' uploads.
    const stale = all.filter(({ isStale }) => isStale);
    if (stale.every((view) => view.prepare(deadline))) for (const view of stale) view.draw();
  }
  for (const { frame, isStale } of all) frame.toggleAttribute('data-busy', isStale);
  if (all.some(({ isStale }) => isStale)) request ??= requestAnimationFrame(drawViews);
}

/** A picture on the page, drawn again whenever its host or its size changes. */
export class LiveView {
  readonly screen = FigureCanvas.take();
  private hasChanged = false;
  /** The frame being made ready. It is finished first, or marks that keep changing would never be seen. */
  private next?: Drawing & { drawn: Placed<Drawn>[]; legend?: Legend; theme: Theme; isReady?: boolean };
  private drawing?: Drawing;
  private readonly overlay: Overlay;
  private readonly observer: ResizeObserver;
  private host?: ViewHost;
  private box = { width: 0, height: 0 };

  constructor(
    readonly frame: HTMLElement,
    holder: HTMLElement,
    overlayRoot: HTMLElement,
  ) {
    holder.append(this.screen.canvas);
    this.overlay = new Overlay(overlayRoot);
    this.observer = new ResizeObserver(() => {
      this.box = holder.getBoundingClientRect();
      this.invalidate();
    });
    this.observer.observe(holder);
    views.add(this);
  }

  /** Shows the host's picture, and lets it be handled. Returns the way to stop. */
  follow(host: ViewHost, up: Axis | 'flat'): () => void {
    const { canvas, camera } = this.screen;
    this.host = host;
    this.next = undefined;
    const stops = [
      host.subscribe(() => this.invalidate()),
      listenForGestures(this.frame, host, () => this.drawing),
      listenForOrbits(canvas, camera, up, host, () => this.drawing?.lens),
    ];
    this.invalidate();
    return () => {
      stops.forEach((stop) => stop());
      this.overlay.clear();
    };
  }

  get isStale(): boolean {
    return this.hasChanged || !!this.next;
  }

  /** Returns whether the next frame can be drawn. */
  prepare(deadline: number): boolean {
    if (!this.next?.isReady && performance.now() > deadline + SLICE) return false;
    const next = (this.next ??= this.frameNow());
    if (next) next.isReady ||= this.screen.prepare(next.drawn, next.lens, next.theme, deadline);
    return next?.isReady ?? true;
  }

  draw(): void {
    const { next } = this;
    if (!next) return;
    this.next = undefined;
    this.screen.draw(next.lens);
    this.overlay.update(next.figure, next.lens, next.legend);
    this.drawing = next;
  }

  dispose(): void {
    views.delete(this);
    this.observer.disconnect();
    this.screen.giveBack();
  }

  private frameNow(): LiveView['next'] {
    this.hasChanged = false;
    const state = this.host?.read();
    const { width, height } = this.box;
    if (!state || width === 0 || height === 0) return undefined;
    const { picture, playhead, hovered, theme, emphasis } = state;
    const lens = new Lens(state.camera, framingAt(picture, playhead), width, height, emphasis);
    const figure = flattenFigure(picture.draw(playhead), lens.weight / lens.pixelsPerUnit);
    const drawn = [...figure.drawn, ...highlight(figure, hovered)];
    return { picture, figure, lens, drawn, theme, legend: picture.legend?.(playhead) };
  }

  private invalidate(): void {
    this.hasChanged = true;
    request ??= requestAnimationFrame(drawViews);
  }
}
