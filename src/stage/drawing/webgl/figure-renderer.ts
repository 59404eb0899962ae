import { type BufferGeometry, Group, type Material, Mesh, type Object3D, Points, Sphere } from 'three';
import type { LineMaterial } from 'three/examples/jsm/lines/LineMaterial.js';
import { LineSegments2 } from 'three/examples/jsm/lines/LineSegments2.js';
import type { LineSegmentsGeometry } from 'three/examples/jsm/lines/LineSegmentsGeometry.js';
import type { Drawn, Placed } from '../../picture/figure.ts';
import type { Lens } from '../../picture/lens.ts';
import { PALETTES, type Theme } from '../../picture/palette.ts';
import { geometryOf } from './geometry.ts';
import { Materials } from './materials.ts';

interface Uploaded {
  geometry: BufferGeometry;
  passes: Object3D[];
}

function objectFor(mark: Drawn, geometry: BufferGeometry, material: Material): Object3D {
  if (mark.kind === 'lines') return new LineSegments2(geometry as LineSegmentsGeometry, material as LineMaterial);
  return mark.kind === 'dots' ? new Points(geometry, material) : new Mesh(geometry, material);
}

/** Keeps three's objects in step with a figure, uploading only the marks that are new. */
export class FigureRenderer {
  readonly root = new Group();
  private readonly materials = new Materials();
  private uploaded = new Map<object, Uploaded>();
  private theme?: Theme;

  update(drawn: readonly Placed<Drawn>[], lens: Lens, pixelRatio: number, theme: Theme): void {
    if (theme !== this.theme) this.keepOnly(new Map());
    this.theme = theme;
    const wanted = new Map<object, Uploaded>();
    let order = 0;
    for (const { mark, pose, offset } of drawn) {
      const key = mark.kind === 'contoured' ? mark.mesh : mark;
      const upload = wanted.get(key) ?? this.uploaded.get(key) ?? this.upload(mark, theme);
      wanted.set(key, upload);
      if (mark.kind === 'contoured') this.materials.follow(mark);
      for (const pass of upload.passes) {
        pass.renderOrder = order++;
        pass.quaternion.set(...pose.vector, pose.scalar);
        pass.position.set(...offset);
      }
    }
    this.keepOnly(wanted);
    this.materials.adapt(lens, pixelRatio, theme);
  }

  dispose(): void {
    this.keepOnly(new Map());
    this.materials.dispose();
  }

  private upload(mark: Drawn, theme: Theme): Uploaded {
    const geometry = geometryOf(mark, PALETTES[theme]);
    // Nothing is culled or sorted by depth, so three need not measure the geometry.
    geometry.boundingSphere = new Sphere();
    const passes = this.materials.passesFor(mark).map((material) => objectFor(mark, geometry, material));
    for (const pass of passes) pass.frustumCulled = false;
    this.root.add(...passes);
    return { geometry, passes };
  }

  private keepOnly(wanted: Map<object, Uploaded>): void {
    for (const [mark, { geometry, passes }] of this.uploaded) {
      if (wanted.has(mark)) continue;
      this.root.remove(...passes);
      geometry.dispose();
    }
    this.uploaded = wanted;
  }
}
