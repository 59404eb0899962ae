import {
  ColorManagement,
  LinearSRGBColorSpace,
  type Mesh,
  type Object3D,
  OrthographicCamera,
  Scene,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import { clamp } from '../../../core/math/scalar.ts';
import type { Drawn, Placed } from '../../picture/figure.ts';
import { Lens } from '../../picture/lens.ts';
import type { Theme } from '../../picture/palette.ts';
import { aim } from './aim.ts';
import { FigureRenderer } from './figure-renderer.ts';

// The palette's numbers go to the screen as they are.
ColorManagement.enabled = false;

const MOST_PIXEL_RATIO = 2;
/** Milliseconds that a view may spend on large marks before the page gets a turn. */
const SLICE = 20;
/** A frame of more triangles and points than this may keep a weak graphics card busy for long. */
const HEAVY = 200_000;

/** A canvas of the page that draws figures, and never keeps the page waiting for long. */
export class FigureCanvas {
  readonly camera = new OrthographicCamera(0, 0, 0, 0, 0);
  private readonly gl: WebGLRenderer;
  private readonly figures = new FigureRenderer();
  private readonly scene = new Scene().add(this.figures.root);
  private readonly offstage = new WebGLRenderTarget(1, 1);
  private size = '';
  private heavyFrame?: WebGLSync | null;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.gl = new WebGLRenderer({ canvas, alpha: true, antialias: true, powerPreference: 'high-performance' });
    this.gl.outputColorSpace = LinearSRGBColorSpace;
  }

  /** Whether the card is still at a heavy frame. Any call that needs its answer would hold the page until it ends. */
  get isBusy(): boolean {
    if (!this.heavyFrame) return false;
    const context = this.gl.getContext() as WebGL2RenderingContext;
    if (context.getSyncParameter(this.heavyFrame, context.SYNC_STATUS) === context.UNSIGNALED) return true;
    context.deleteSync(this.heavyFrame);
    this.heavyFrame = undefined;
    return false;
  }

  /** Returns false, and leaves the last picture standing, while large marks are still on their way to the card. */
  draw(drawn: readonly Placed<Drawn>[], lens: Lens, theme: Theme): boolean {
    const { gl, camera } = this;
    const pixelRatio = clamp(devicePixelRatio, 1, MOST_PIXEL_RATIO);
    const deadline = performance.now() + SLICE;
    const goOn = (made: Object3D[]): boolean => (this.upload(made), performance.now() < deadline);
    if (!this.figures.update(drawn, lens, pixelRatio, theme, goOn)) return false;
    const size = [lens.width, lens.height, pixelRatio].join();
    if (size !== this.size) {
      gl.setPixelRatio(pixelRatio);
      gl.setSize(lens.width, lens.height);
      this.size = size;
    }
    aim(camera, lens);
    gl.render(this.scene, camera);
    if (gl.info.render.triangles + gl.info.render.points > HEAVY) {
      const context = gl.getContext() as WebGL2RenderingContext;
      this.heavyFrame = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    }
    return true;
  }

  dispose(): void {
    this.figures.dispose();
    this.offstage.dispose();
    this.gl.dispose();
    this.gl.forceContextLoss();
  }

  /** Three uploads a geometry when it first draws it, so this draws none of it, out of sight. */
  private upload(objects: Object3D[]): void {
    const { geometry } = objects[0] as Mesh;
    geometry.setDrawRange(0, 0);
    this.gl.setRenderTarget(this.offstage);
    this.gl.render(objects[0], this.camera);
    this.gl.setRenderTarget(null);
    geometry.setDrawRange(0, Infinity);
  }
}
