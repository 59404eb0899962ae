import type { Axis } from '../../core/math/axes.ts';
import { highlight } from '../drawing/highlight.ts';
import { Overlay } from '../drawing/overlay.ts';
import { FigureCanvas } from '../drawing/webgl/figure-canvas.ts';
import { flattenFigure } from '../picture/figure.ts';
import { framingAt, Lens } from '../picture/lens.ts';
import { type Drawing, listenForGestures } from './gestures.ts';
import type { ViewHost } from './host.ts';
import { listenForOrbits } from './orbit.ts';

const views = new Set<LiveView>();
let request: number | undefined;

/** One animation frame draws all the views that are out of date. They share the card, so all wait while it is busy. */
function drawViews(): void {
  request = undefined;
  const all = [...views];
  if (!all.some(({ screen }) => screen.isBusy)) {
    // Until a view has its large marks, it takes all of each frame.
    for (const view of all) if (view.isStale && !view.draw()) break;
  }
  if (all.some(({ isStale }) => isStale)) request ??= requestAnimationFrame(drawViews);
}

/** A picture on the page, drawn again whenever its host or its size changes. */
export class LiveView {
  readonly screen: FigureCanvas;
  isStale = false;
  drawing?: Drawing;
  private readonly overlay: Overlay;
  private readonly observer: ResizeObserver;
  private host?: ViewHost;
  private box = { width: 0, height: 0 };

  constructor(
    private readonly frame: HTMLElement,
    holder: HTMLElement,
    overlayRoot: HTMLElement,
  ) {
    this.screen = new FigureCanvas(holder.appendChild(document.createElement('canvas')));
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

  /** Returns whether the view is now up to date. */
  draw(): boolean {
    this.isStale = false;
    const state = this.host?.read();
    const { width, height } = this.box;
    if (!state || width === 0 || height === 0) return true;
    const { picture, playhead, hovered, theme, emphasis } = state;
    const lens = new Lens(state.camera, framingAt(picture, playhead), width, height, emphasis);
    const figure = flattenFigure(picture.draw(playhead), lens.weight / lens.pixelsPerUnit);
    this.isStale = !this.screen.draw([...figure.drawn, ...highlight(figure, hovered)], lens, theme);
    this.frame.toggleAttribute('data-busy', this.isStale);
    if (this.isStale) return false;
    this.overlay.update(figure, lens, picture.legend?.(playhead));
    this.drawing = { picture, figure, lens };
    return true;
  }

  dispose(): void {
    views.delete(this);
    this.observer.disconnect();
    this.screen.dispose();
    this.screen.canvas.remove();
  }

  private invalidate(): void {
    this.isStale = true;
    request ??= requestAnimationFrame(drawViews);
  }
}
