import { areClose, closeRange, heightOver, lineBetweenBeams } from './beams.ts';
import type { Images } from './images.ts';
import { faceDiagram } from './paths.ts';

/** Up to this many images on a face, trying each against all is quicker than building their diagram. */
const FEW_IMAGES = 200;

/**
 * Cuts faces into the Voronoi cells of their images. It holds one slice at a time, as a `Slice` would, in the first
 * `size` places of arrays that the next overwrites.
 */
export class SliceCutter {
  face = 0;
  image = 0;
  size = 0;
  x = new Float64Array(0);
  y = new Float64Array(0);
  across = new Int32Array(0);
  /** Where a cut is written, before it changes places with the slice. */
  private nextX = this.x;
  private nextY = this.y;
  private nextAcross = this.across;
  private heights = this.x;
  /** The face's images, and their x and y side by side. */
  private own: readonly number[] = [];
  private sites = this.x;
  private readonly closeRange: number;

  constructor(private readonly images: Images) {
    this.closeRange = closeRange(images);
  }

  /** Calls back once for each slice of a face, while it is held. */
  eachSliceOf(face: number, visit: () => void): void {
    const { images } = this;
    const own = this.load(face);
    const diagram = own.length > FEW_IMAGES ? faceDiagram(images, face).diagram : undefined;
    for (let site = 0; site < own.length; site++) {
      this.begin(own[site]);
      const listed = diagram?.rivalsOf(site);
      // The diagram knows nothing of beams, so it cannot tell which of a close pair borders on whom.
      if (listed && !this.hasCloseRival(listed)) for (const rival of listed) this.cutBy(site, rival);
      else
        for (let rival = this.nextThreat(site, 0); rival < own.length; rival = this.nextThreat(site, rival + 1))
          this.cutBy(site, rival);
      if (this.size > 2) visit();
    }
  }

  private hasCloseRival(rivals: readonly number[]): boolean {
    return rivals.some((rival) => areClose(this.images, this.image, this.own[rival]));
  }

  private load(face: number): readonly number[] {
    const { byFace, surface, x, y } = this.images;
    const own = (this.own = byFace[face]);
    this.face = face;
    this.reserve(surface.firstEdge[face + 1] - surface.firstEdge[face]);
    if (this.sites.length < 2 * own.length) this.sites = new Float64Array(4 * own.length);
    for (let site = 0; site < own.length; site++) {
      this.sites[2 * site] = x[own[site]];
      this.sites[2 * site + 1] = y[own[site]];
    }
    return own;
  }

  /** Makes room to cut a slice of so many corners, which rounding could at worst double. */
  private reserve(size: number): void {
    if (2 * size <= this.x.length) return;
    const column = (): Float64Array<ArrayBuffer> => new Float64Array(4 * size);
    const [x, y, across] = [column(), column(), new Int32Array(4 * size)];
    x.set(this.x);
    y.set(this.y);
    across.set(this.across);
    [this.x, this.y, this.across] = [x, y, across];
    [this.nextX, this.nextY, this.nextAcross, this.heights] = [column(), column(), across.slice(), column()];
  }

  /** Starts an image's slice as the whole face. */
  private begin(image: number): void {
    const { firstEdge, edges } = this.images.surface;
    const first = firstEdge[this.face];
    this.image = image;
    this.size = firstEdge[this.face + 1] - first;
    for (let k = 0; k < this.size; k++) {
      this.x[k] = edges.x[first + k];
      this.y[k] = edges.y[first + k];
      this.across[k] = ~(first + k);
    }
  }

  /** The first rival from `from` on that may cut the slice, or the number of images. Few slices have over four corners. */
  private nextThreat(site: number, from: number): number {
    const { x, y, size, sites, closeRange: range } = this;
    const count = this.own.length;
    if (size === 0) return count;
    const ownX = sites[2 * site],
      ownY = sites[2 * site + 1];
    const second = Math.min(1, size - 1),
      third = Math.min(2, size - 1),
      fourth = Math.min(3, size - 1);
    const x0 = x[0], y0 = y[0], x1 = x[second], y1 = y[second], x2 = x[third], y2 = y[third], x3 = x[fourth], y3 = y[fourth];
    for (let rival = from; rival < count; rival++) {
      const dx = ownX - sites[2 * rival],
        dy = ownY - sites[2 * rival + 1];
      const middleX = ownX - dx / 2,
        middleY = ownY - dy / 2;
      if (Math.abs(dx) <= range && Math.abs(dy) <= range && rival !== site) return rival;
      if (
        (x0 - middleX) * dx + (y0 - middleY) * dy < 0 ||
        (x1 - middleX) * dx + (y1 - middleY) * dy < 0 ||
        (x2 - middleX) * dx + (y2 - middleY) * dy < 0 ||
        (x3 - middleX) * dx + (y3 - middleY) * dy < 0
      )
        return rival;
      for (let k = 4; k < size; k++) if ((x[k] - middleX) * dx + (y[k] - middleY) * dy < 0) return rival;
    }
    return count;
  }

  /** Sets heights in proportion to how far the corners are on the slice's own side of its ridge with a rival. */
  private measureAgainst(site: number, rival: number): void {
    const { x, y, size, sites, heights, images, image } = this;
    const dx = sites[2 * site] - sites[2 * rival],
      dy = sites[2 * site + 1] - sites[2 * rival + 1];
    if (Math.abs(dx) <= this.closeRange && areClose(images, image, this.own[rival])) {
      const line = lineBetweenBeams(images, image, this.own[rival]);
      for (let k = 0; k < size; k++) heights[k] = heightOver(line, x[k], y[k]);
      return;
    }
    const middleX = sites[2 * site] - dx / 2,
      middleY = sites[2 * site + 1] - dy / 2;
    for (let k = 0; k < size; k++) heights[k] = (x[k] - middleX) * dx + (y[k] - middleY) * dy;
  }

  /** Keeps the part of the slice on its own side of the ridge with a rival. */
  private cutBy(site: number, rival: number): void {
    if (2 * this.size > this.x.length) this.reserve(this.size);
    this.measureAgainst(site, rival);
    const { x, y, across, nextX, nextY, nextAcross, heights, size } = this;
    let kept = 0;
    for (let k = 0; k < size; k++) {
      const next = k + 1 === size ? 0 : k + 1;
      const isInside = heights[k] >= 0;
      if (isInside) {
        nextX[kept] = x[k];
        nextY[kept] = y[k];
        nextAcross[kept++] = across[k];
      }
      if (isInside === heights[next] >= 0) continue;
      const share = heights[k] / (heights[k] - heights[next]);
      nextX[kept] = x[k] + (x[next] - x[k]) * share;
      nextY[kept] = y[k] + (y[next] - y[k]) * share;
      nextAcross[kept++] = isInside ? this.own[rival] : across[k];
    }
    this.size = kept;
    this.x = nextX;
    this.y = nextY;
    this.across = nextAcross;
    this.nextX = x;
    this.nextY = y;
    this.nextAcross = across;
  }
}
