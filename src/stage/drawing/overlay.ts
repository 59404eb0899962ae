import { type FlatFigure, type Handle, hasHalo } from '../picture/figure.ts';
import { isBehind, type Lens } from '../picture/lens.ts';
import { cssInk } from '../picture/palette.ts';
import type { Legend } from '../picture/picture.ts';
import { layOutLabels, type PlacedLabel } from './label-layout.ts';
import { layOutLegend, legendMarkup } from './legend.ts';

const moveTo = (element: HTMLElement, x: number, y: number): void => {
  element.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) translate(-50%, -50%)`;
};

/** The labels, legend and handles over a view, as real text and real buttons. */
export class Overlay {
  private readonly labels: HTMLElement[] = [];
  private readonly buttons = new Map<string, HTMLElement>();
  private legend?: { element: SVGElement; markup: string };

  constructor(private readonly root: HTMLElement) {}

  update(figure: FlatFigure, lens: Lens, legend?: Legend): void {
    this.root.style.setProperty('--weight', lens.weight.toFixed(2));
    const placed = legend && layOutLegend(legend, lens);
    this.updateLegend(placed && legendMarkup(placed, cssInk));
    this.updateLabels(layOutLabels(figure, lens, placed?.box));
    this.updateHandles(figure.handles, lens);
  }

  clear(): void {
    this.root.replaceChildren();
    this.labels.length = 0;
    this.buttons.clear();
    this.legend = undefined;
  }

  private updateLegend(markup: string | undefined): void {
    if (markup === this.legend?.markup) return;
    this.legend?.element.remove();
    this.legend = undefined;
    if (!markup) return;
    const element = this.root.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    element.classList.add('legend');
    Object.assign(element.style, { width: '100%', height: '100%' });
    element.innerHTML = markup;
    this.legend = { element, markup };
  }

  private updateLabels(placed: readonly PlacedLabel[]): void {
    for (const spare of this.labels.splice(placed.length)) spare.remove();
    placed.forEach(({ label, x, y, fontSize }, k) => {
      const element = (this.labels[k] ??= this.root.appendChild(document.createElement('span')));
      element.className = `label ${label.tone ?? ''}${hasHalo(label) ? '' : ' bare'}`;
      if (element.textContent !== label.text) element.textContent = label.text;
      element.style.fontSize = `${fontSize}px`;
      moveTo(element, x, y);
    });
  }

  private updateHandles(handles: readonly Handle[], lens: Lens): void {
    const names = new Set(handles.map((handle) => handle.name));
    for (const [name, button] of this.buttons) {
      if (names.has(name)) continue;
      button.remove();
      this.buttons.delete(name);
    }
    for (const handle of handles) {
      const { name, at, ink, small } = handle;
      const button = this.buttons.get(name) ?? this.addButton(name);
      const { x, y } = lens.project(at);
      button.className = `handle${small ? ' small' : ''}${isBehind(handle, lens) ? ' behind' : ''}`;
      button.style.color = cssInk(ink);
      moveTo(button, x, y);
    }
  }

  private addButton(name: string): HTMLElement {
    const button = this.root.appendChild(document.createElement('button'));
    button.dataset.handle = name;
    button.setAttribute('aria-label', name);
    button.title = `${name}: drag, or use the arrow keys`;
    this.buttons.set(name, button);
    return button;
  }
}
