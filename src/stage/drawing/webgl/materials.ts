import { DoubleSide, FrontSide, GreaterDepth, LessEqualDepth, type Material, ShaderMaterial } from 'three';
import { LineMaterial } from 'three/examples/jsm/lines/LineMaterial.js';
import {
  type Contoured,
  type Dots,
  type Drawn,
  type Faces,
  ghostOf,
  type Lines,
  type Regions,
  SYMBOLS,
} from '../../picture/figure.ts';
import type { Lens } from '../../picture/lens.ts';
import { PALETTES, type Rgb, type Theme } from '../../picture/palette.ts';
import { BEYOND, isIndexed } from './geometry.ts';
import {
  CONTOURED_FRAGMENT,
  CONTOURED_VERTEX,
  DOT_FRAGMENT,
  DOT_VERTEX,
  GLOBE_FRAGMENT,
  GLOBE_VERTEX,
  SURFACE_FRAGMENT,
  SURFACE_VERTEX,
} from './shaders.ts';

/** Everything counts as transparent, so that three draws strictly in the figure's order. */
const OVERLAY = { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true };

/** Solids step back so that the lines on them win, and what lies on a solid steps back a little less. */
const SETBACKS: Record<string, number | undefined> = { solid: 4, glass: 3.5, decal: 3 };

function setBack(finish: string): Pick<Material, 'polygonOffset' | 'polygonOffsetFactor' | 'polygonOffsetUnits'> {
  const steps = SETBACKS[finish] ?? 0;
  return { polygonOffset: steps > 0, polygonOffsetFactor: steps, polygonOffsetUnits: 64 * steps };
}

/** Few distinct values keep the number of materials small. */
const stepped = (value: number, steps: number): number => Math.round(value * steps) / steps;

/** One view's materials. They outlive the marks, so that no frame has to compile a shader. */
export class Materials {
  private readonly made = new Map<string, Material>();
  private readonly shared = {
    pixel: { value: 1 },
    worldPixel: { value: 1 },
    halo: { value: [1, 1, 1] as Rgb },
    paint: { value: [1, 1, 1] as Rgb },
    rim: { value: [0, 0, 0] as Rgb },
    bare: { value: [1, 1, 1] as Rgb },
    stroke: { value: [0, 0, 0] as Rgb },
    front: { value: 0 },
    spacing: { value: 1 },
  };

  get count(): number {
    return this.made.size;
  }

  /** The passes that draw a mark: what is hidden, faintly, and then what is in sight. */
  passesFor(mark: Drawn): Material[] {
    if (mark.kind === 'globe') return [this.globe()];
    if (mark.kind === 'contoured') return [this.contoured()];
    const opacity = stepped(mark.opacity ?? 1, 200);
    if (mark.kind === 'faces' || mark.kind === 'regions') return [this.surface(mark, opacity)];
    const stroke = (alpha: number, hidden: boolean): Material =>
      mark.kind === 'dots' ? this.dot(mark, alpha, hidden) : this.line(mark, alpha, hidden);
    const ghost = stepped(ghostOf(mark) * opacity, 50);
    return [...(ghost > 0 ? [stroke(ghost, true)] : []), stroke(opacity, false)];
  }

  adapt(lens: Lens, pixelRatio: number, theme: Theme): void {
    const palette = PALETTES[theme];
    this.shared.pixel.value = lens.weight * pixelRatio;
    this.shared.worldPixel.value = lens.weight / lens.pixelsPerUnit;
    this.shared.halo.value = palette.paper;
    this.shared.paint.value = palette.globe;
    this.shared.rim.value = palette.muted;
    this.shared.bare.value = palette.solid;
    this.shared.stroke.value = palette.ink;
    for (const material of this.made.values()) {
      if (!(material instanceof LineMaterial)) continue;
      material.linewidth = material.userData.width * lens.weight;
      material.dashScale = lens.pixelsPerUnit / lens.weight;
    }
  }

  /** A view has one contoured mark at most. */
  follow({ mesh, front }: Contoured): void {
    this.shared.front.value = Math.min(front, BEYOND / 2);
    this.shared.spacing.value = mesh.spacing;
  }

  dispose(): void {
    for (const material of this.made.values()) material.dispose();
    this.made.clear();
  }

  private once(key: unknown[], make: () => Material): Material {
    const name = key.join();
    const material = this.made.get(name) ?? make();
    this.made.set(name, material);
    return material;
  }

  private globe(): Material {
    const shaders = { vertexShader: GLOBE_VERTEX, fragmentShader: GLOBE_FRAGMENT };
    return this.once(
      ['globe'],
      () => new ShaderMaterial({ ...OVERLAY, ...shaders, depthWrite: true, uniforms: this.shared }),
    );
  }

  private contoured(): Material {
    const shaders = { vertexShader: CONTOURED_VERTEX, fragmentShader: CONTOURED_FRAGMENT };
    return this.once(
      ['contoured'],
      () =>
        new ShaderMaterial({ ...OVERLAY, ...shaders, ...setBack('solid'), depthWrite: true, uniforms: this.shared }),
    );
  }

  private surface(mark: Faces | Regions, opacity: number): Material {
    const finish = mark.kind === 'regions' ? 'globe' : mark.finish;
    const ghost = ghostOf(mark);
    const relief = mark.kind === 'faces' && !!mark.relief;
    const indexed = isIndexed(mark);
    return this.once([finish, opacity, ghost, mark.hatched, relief, indexed], () => {
      return new ShaderMaterial({
        ...OVERLAY,
        vertexShader: SURFACE_VERTEX,
        fragmentShader: SURFACE_FRAGMENT,
        defines: {
          ON_GLOBE: finish === 'globe',
          SHADED: finish !== 'globe' && finish !== 'flat',
          RELIEF: relief,
          INDEXED: indexed,
          HATCHED: !!mark.hatched,
        },
        uniforms: { ...this.shared, opacity: { value: opacity }, ghost: { value: ghost } },
        side: finish === 'glass' ? FrontSide : DoubleSide,
        depthWrite: finish === 'solid' || finish === 'glass',
        depthTest: finish !== 'globe' && finish !== 'painted',
        ...setBack(finish),
      });
    });
  }

  private dot(mark: Dots, opacity: number, hidden: boolean): Material {
    const size = stepped(mark.size, 2);
    const symbol = SYMBOLS.indexOf(mark.symbol ?? 'disc');
    return this.once(
      ['dot', size, symbol, opacity, hidden],
      () =>
        new ShaderMaterial({
          ...OVERLAY,
          vertexShader: DOT_VERTEX,
          fragmentShader: DOT_FRAGMENT,
          defines: { SYMBOL: symbol },
          uniforms: { ...this.shared, size: { value: size }, opacity: { value: opacity } },
          depthFunc: hidden ? GreaterDepth : LessEqualDepth,
        }),
    );
  }

  private line(mark: Lines, opacity: number, hidden: boolean): Material {
    const width = stepped(mark.width, 4);
    return this.once(['line', width, mark.dashed, opacity, hidden], () => {
      const material = new LineMaterial({
        ...OVERLAY,
        vertexColors: true,
        opacity,
        // Dashed lines have no round ends, which on a translucent line would overlap into beads.
        dashed: !!mark.dashed || opacity < 1,
        dashSize: 7,
        gapSize: mark.dashed ? 6 : 0,
        depthFunc: hidden ? GreaterDepth : LessEqualDepth,
      });
      material.userData.width = width;
      return material;
    });
  }
}
