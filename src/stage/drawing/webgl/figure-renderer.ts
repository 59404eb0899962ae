import { type BufferGeometry, Group, type Material, Mesh, type Object3D, Points, Sphere } from 'three';
import type { LineMaterial } from 'three/examples/jsm/lines/LineMaterial.js';
import { LineSegments2 } from 'three/examples/jsm/lines/LineSegments2.js';
import type { LineSegmentsGeometry } from 'three/examples/jsm/lines/LineSegmentsGeometry.js';
import type { Drawn, Placed } from '../../picture/figure.ts';
import type { Lens } from '../../picture/lens.ts';
import { PALETTES, type Theme } from '../../picture/palette.ts';
import { piecesOf } from './geometry.ts';
import { Materials } from './materials.ts';

interface Uploaded {
  geometries: BufferGeometry[];
  /** The objects of each pass, one for each piece. */
  passes: Object3D[][];
  /** What builds the pieces still to come, the next one last. */
  waiting: (() => BufferGeometry)[];
}

/** A mark of no more items than this is not worth a look at the clock. */
const FEW = 1000;

function objectFor(mark: Drawn, geometry: BufferGeometry, material: Material): Object3D {
  if (mark.kind === 'lines') return new LineSegments2(geometry as LineSegmentsGeometry, material as LineMaterial);
  return mark.kind === 'dots' ? new Points(geometry, material) : new Mesh(geometry, material);
}

/** Keeps three's objects in step with a figure, building only the marks that are new. */
export class FigureRenderer {
  readonly root = new Group();
  private readonly materials = new Materials();
  private uploaded = new Map<object, Uploaded>();
  private theme?: Theme;

  /**
   * Returns whether the figure is whole. If not, the next call goes on with it. `goOn` is told of the objects of
   * each new piece that is large or needs a new material, and says whether there is time for more.
   */
  update(
    drawn: readonly Placed<Drawn>[],
    lens: Lens,
    pixelRatio: number,
    theme: Theme,
    goOn: (made: Object3D[]) => boolean = () => true,
  ): boolean {
    if (theme !== this.theme) this.clear();
    this.theme = theme;
    const wanted = new Map<object, Uploaded>();
    let [order, hasTime, isWhole] = [0, true, true];
    for (const { mark, pose, offset } of drawn) {
      const key = mark.kind === 'contoured' ? mark.mesh : mark;
      const upload = wanted.get(key) ??
        this.uploaded.get(key) ?? { geometries: [], passes: [], waiting: piecesOf(mark, PALETTES[theme]).reverse() };
      wanted.set(key, upload);
      while (hasTime && upload.waiting.length > 0) {
        const known = this.materials.count;
        const made = this.addPiece(mark, upload);
        if (this.materials.count > known || ('items' in mark && mark.items.length > FEW)) hasTime = goOn(made);
      }
      isWhole &&= upload.waiting.length === 0;
      if (mark.kind === 'contoured') this.materials.follow(mark);
      for (const pieces of upload.passes) {
        for (const piece of pieces) {
          piece.renderOrder = order++;
          piece.quaternion.set(...pose.vector, pose.scalar);
          piece.position.set(...offset);
        }
      }
    }
    this.keepOnly(wanted);
    this.materials.adapt(lens, pixelRatio, theme);
    return isWhole;
  }

  /** Keeps the materials, whose shaders are slow to make. */
  clear(): void {
    this.keepOnly(new Map());
  }

  dispose(): void {
    this.clear();
    this.materials.dispose();
  }

  private addPiece(mark: Drawn, { geometries, passes, waiting }: Uploaded): Object3D[] {
    const geometry = (waiting.pop() as () => BufferGeometry)();
    // Nothing is culled or sorted by depth, so three need not measure the geometry.
    geometry.boundingSphere = new Sphere();
    geometries.push(geometry);
    return this.materials.passesFor(mark).map((material, pass) => {
      const object = objectFor(mark, geometry, material);
      object.frustumCulled = false;
      (passes[pass] ??= []).push(object);
      this.root.add(object);
      return object;
    });
  }

  private keepOnly(wanted: Map<object, Uploaded>): void {
    for (const [mark, { geometries, passes }] of this.uploaded) {
      if (wanted.has(mark)) continue;
      for (const pieces of passes) this.root.remove(...pieces);
      for (const geometry of geometries) geometry.dispose();
    }
    this.uploaded = wanted;
  }
}
