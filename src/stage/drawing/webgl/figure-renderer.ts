import { Group, type Object3D } from 'three';
import type { Drawn, Placed } from '../../picture/figure.ts';
import type { Lens } from '../../picture/lens.ts';
import { PALETTES, type Theme } from '../../picture/palette.ts';
import { type Geometry, piecesOf } from './geometry.ts';
import { Materials } from './materials.ts';
import { Piece } from './piece.ts';

interface Uploaded {
  pieces: Piece[];
  /** What builds the pieces still to come, the next one last. */
  waiting: (() => Geometry)[];
}

/** A mark of no more items than this is not worth a look at the clock. */
const FEW = 1000;

const keyOf = (mark: Drawn): object => (mark.kind === 'contoured' ? mark.mesh : mark);

/** Keeps three's objects in step with a figure, building only the marks that are new. */
export class FigureRenderer {
  readonly root = new Group();
  private readonly materials = new Materials();
  private readonly uploaded = new Map<object, Uploaded>();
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
    const spare = this.takeAllBut(new Set(theme === this.theme ? drawn.map(({ mark }) => keyOf(mark)) : []));
    this.theme = theme;
    let [order, hasTime, isWhole] = [0, true, true];
    for (const { mark, pose, offset } of drawn) {
      const upload = this.uploaded.get(keyOf(mark)) ?? {
        pieces: [],
        waiting: piecesOf(mark, PALETTES[theme]).reverse(),
      };
      const { pieces, waiting } = upload;
      this.uploaded.set(keyOf(mark), upload);
      while (hasTime && waiting.length > 0) {
        const known = this.materials.count;
        const isWholeMark = pieces.length + waiting.length === 1;
        const piece = this.pieceFor(mark, (waiting.pop() as () => Geometry)(), isWholeMark, spare);
        pieces.push(piece);
        if (this.materials.count > known || waiting.length > 0 || ('items' in mark && mark.items.length > FEW))
          hasTime = goOn(piece.objects);
      }
      isWhole &&= waiting.length === 0;
      if (mark.kind === 'contoured') this.materials.follow(mark);
      for (let pass = 0; pass < (pieces.at(0)?.objects.length ?? 0); pass++) {
        for (const { objects } of pieces) {
          const { vector } = pose;
          objects[pass].renderOrder = order++;
          objects[pass].quaternion.set(vector[0], vector[1], vector[2], pose.scalar);
          objects[pass].position.set(offset[0], offset[1], offset[2]);
        }
      }
    }
    for (const piece of spare) piece.dispose();
    this.materials.adapt(lens, pixelRatio, theme);
    return isWhole;
  }

  /** Keeps the materials, whose shaders are slow to make. */
  clear(): void {
    for (const piece of this.takeAllBut(new Set())) piece.dispose();
  }

  dispose(): void {
    this.clear();
    this.materials.dispose();
  }

  private pieceFor(mark: Drawn, geometry: Geometry, isWholeMark: boolean, spare: Piece[]): Piece {
    const materials = this.materials.passesFor(mark);
    const refilled = spare.findIndex((piece) => piece.refill(mark.kind, geometry, materials));
    if (refilled >= 0) return spare.splice(refilled, 1)[0];
    const piece = new Piece(mark.kind, geometry, materials, isWholeMark);
    this.root.add(...piece.objects);
    return piece;
  }

  /** Forgets the other marks, and gives their pieces. */
  private takeAllBut(wanted: ReadonlySet<object>): Piece[] {
    const spare: Piece[] = [];
    for (const [key, { pieces }] of this.uploaded) {
      if (wanted.has(key)) continue;
      spare.push(...pieces);
      this.uploaded.delete(key);
    }
    return spare;
  }
}
