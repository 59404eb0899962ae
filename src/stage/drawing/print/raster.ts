import { LinearSRGBColorSpace, OrthographicCamera, Scene, WebGLRenderer } from 'three';
import { InputError } from '../../../core/math/input-error.ts';
import { hasHalo } from '../../picture/figure.ts';
import { cssColour, PALETTES, type Theme } from '../../picture/palette.ts';
import type { PlacedLegend } from '../legend.ts';
import { aim } from '../webgl/aim.ts';
import { FigureRenderer } from '../webgl/figure-renderer.ts';
import { LABEL_WEIGHTS, type Still } from './still.ts';

/** Draws figures away from the page, as the views do, onto a 2D canvas. */
export class Rasteriser {
  private readonly gl = new WebGLRenderer({ alpha: true, antialias: true });
  private readonly camera = new OrthographicCamera(0, 0, 0, 0, 0);
  private readonly renderers = new Map<string, FigureRenderer>();

  constructor(private readonly theme: Theme) {
    this.gl.outputColorSpace = LinearSRGBColorSpace;
  }

  /** Figures with the same `id` share their uploads, as the frames of one view do. */
  paint(
    id: string,
    { drawn, labels, legend, lens }: Still,
    context: CanvasRenderingContext2D,
    left: number,
    top: number,
  ): void {
    const { gl, camera, theme } = this;
    const renderer = this.renderers.get(id) ?? new FigureRenderer();
    this.renderers.set(id, renderer);
    if (gl.domElement.width !== lens.width || gl.domElement.height !== lens.height)
      gl.setSize(lens.width, lens.height, false);
    if (gl.getContext().drawingBufferWidth < lens.width || gl.getContext().drawingBufferHeight < lens.height) {
      throw new InputError('This device cannot draw a picture so large. Choose a smaller size.');
    }
    aim(camera, lens);
    renderer.update(drawn, lens, 1, theme);
    gl.render(new Scene().add(renderer.root), camera);
    context.drawImage(gl.domElement, left, top);

    const { ink, paper } = PALETTES[theme];
    Object.assign(context, {
      textAlign: 'center',
      textBaseline: 'middle',
      lineJoin: 'round',
      fillStyle: cssColour(ink),
      strokeStyle: cssColour(paper),
    });
    for (const { label, x, y, fontSize } of labels) {
      const { text, tone = 'plain' } = label;
      context.font = `${LABEL_WEIGHTS[tone]} ${fontSize}px Inter, sans-serif`;
      context.lineWidth = 0.24 * fontSize;
      if (hasHalo(label)) context.strokeText(text, left + x, top + y);
      context.fillText(text, left + x, top + y);
    }
    if (legend) this.paintLegend(legend, context, left, top);
  }

  private paintLegend(
    { patches, texts, fontSize }: PlacedLegend,
    context: CanvasRenderingContext2D,
    left: number,
    top: number,
  ): void {
    const palette = PALETTES[this.theme];
    context.save();
    context.translate(left, top);
    for (const { x, y, width, height, ink } of patches) {
      context.fillStyle = cssColour(palette[ink]);
      context.fillRect(x, y, width, height);
    }
    context.font = `${fontSize}px Inter, sans-serif`;
    context.fillStyle = cssColour(palette.ink);
    context.textBaseline = 'alphabetic';
    for (const { x, y, text, anchor } of texts) {
      context.textAlign = anchor;
      context.fillText(text, x, y);
    }
    context.restore();
  }

  dispose(): void {
    for (const renderer of this.renderers.values()) renderer.dispose();
    this.gl.dispose();
    this.gl.forceContextLoss();
  }
}
