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
import type { Lens } from '../../picture/lens.ts';
import type { Theme } from '../../picture/palette.ts';
import { aim } from './aim.ts';
import { FigureRenderer } from './figure-renderer.ts';

// The palette's numbers go to the screen as they are.
ColorManagement.enabled = false;

const pixelRatioNow = (): number => clamp(devicePixelRatio, 1, 2);

/** A frame of more triangles and points than this may keep a weak graphics card busy for long. */
const HEAVY = 200_000;

const SPARE: FigureCanvas[] = [];

/** A canvas of the page that draws figures, and never keeps the page waiting for long. */
export class FigureCanvas {
  readonly canvas = document.createElement('canvas');
  readonly camera = new OrthographicCamera(0, 0, 0, 0, 0);
  private readonly gl: WebGLRenderer;
  private readonly figures = new FigureRenderer();
  private readonly scene = new Scene().add(this.figures.root);
  private readonly offstage = new WebGLRenderTarget(1, 1);
  private size = '';
  private wasLost = false;
  private heavyFrame?: WebGLSync | null;

  /** A context and its shaders take long to make, so those of views that have gone are used again. */
  static take(): FigureCanvas {
    const spare = SPARE.pop();
    if (!spare?.wasLost) return spare ?? new FigureCanvas();
    spare.gl.dispose();
    return FigureCanvas.take();
  }

  private constructor() {
    this.canvas.addEventListener('webglcontextlost', () => (this.wasLost = true));
    this.gl = new WebGLRenderer({
      canvas: this.canvas,
      alpha: true,
      antialias: true,
      powerPreference: 'high-performance',
    });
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

  /** Returns false if marks are still on their way to the card at the deadline. The last picture stands meanwhile. */
  prepare(drawn: readonly Placed<Drawn>[], lens: Lens, theme: Theme, deadline: number): boolean {
    const goOn = (made: Object3D[]): boolean => (this.upload(made), performance.now() < deadline);
    return this.figures.update(drawn, lens, pixelRatioNow(), theme, goOn);
  }

  /** Draws what was last prepared. */
  draw(lens: Lens): void {
    const { gl, camera } = this;
    const pixelRatio = pixelRatioNow();
    const size = [lens.width, lens.height, pixelRatio].join();
    if (size !== this.size) {
      gl.setPixelRatio(pixelRatio);
      gl.setSize(lens.width, lens.height);
      this.size = size;
    }
    // After an upload three would round a fractional size the other way.
    gl.setViewport(0, 0, lens.width, lens.height);
    aim(camera, lens);
    gl.render(this.scene, camera);
    this.canvas.style.visibility = '';
    if (gl.info.render.triangles + gl.info.render.points > HEAVY) {
      const context = gl.getContext() as WebGL2RenderingContext;
      this.heavyFrame = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
      context.flush();
    }
  }

  giveBack(): void {
    this.figures.clear();
    this.canvas.remove();
    // Resizing it would wait for the card, so its last picture is only hidden until the next.
    this.canvas.style.visibility = 'hidden';
    SPARE.push(this);
  }

  /** Three uploads a geometry and compiles a shader when it first draws with them, so this draws nothing of them, out of sight. */
  private upload(objects: Object3D[]): void {
    const { geometry } = objects[0] as Mesh;
    const { count } = geometry.drawRange;
    geometry.setDrawRange(0, 0);
    this.gl.setRenderTarget(this.offstage);
    for (const object of objects) this.gl.render(object, this.camera);
    this.gl.setRenderTarget(null);
    geometry.setDrawRange(0, count);
  }
}
