import { areClose, closeRange, heightOver, lineBetweenBeams } from './beams.ts';
import type { Images } from './images.ts';
import { faceDiagram } from './paths.ts';

/** Past this many images on a face, it pays to sort them round it, since an image's two neighbours cut the most. */
const MOST_UNSORTED = 12;
/** Past this many, it pays to build their diagram rather than try each against all. */
const MOST_SORTED = 300;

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
  /** The face's images, as sites, with their x and y side by side. When sorted they are listed twice, to run round. */
  private owners = new Int32Array(0);
  private sites = this.x;
  /** For sorting: the images' bearings, their order by those, and the place of each in that order. */
  private readonly bearings = new Float64Array(MOST_SORTED);
  private readonly order = new Int32Array(MOST_SORTED);
  private readonly places = new Int32Array(MOST_SORTED);
  private readonly closeRange: number;

  constructor(private readonly images: Images) {
    this.closeRange = closeRange(images);
  }

  /** Calls back once for each slice of a face, while it is held. */
  eachSliceOf(face: number, visit: () => void): void {
    const { byFace, surface } = this.images;
    const own = byFace[face];
    const count = own.length;
    const isSorted = count > MOST_UNSORTED && count <= MOST_SORTED;
    const diagram = count > MOST_SORTED ? faceDiagram(this.images, face).diagram : undefined;
    this.face = face;
    this.reserve(surface.firstEdge[face + 1] - surface.firstEdge[face]);
    if (isSorted) this.sort(own);
    this.load(own, isSorted);
    for (let k = 0; k < count; k++) {
      this.begin(own[k]);
      const listed = diagram?.rivalsOf(k);
      if (isSorted) {
        const site = this.places[k];
        this.cutBy(site, site + 1);
        this.cutBy(site, site + count - 1);
        this.cutByAll(site, site + 2, site + count - 1);
      } else if (listed && !this.hasCloseRival(listed)) {
        for (const rival of listed) this.cutBy(k, rival);
      } else {
        this.cutByAll(k, 0, k);
        this.cutByAll(k, k + 1, count);
      }
      if (this.size > 2) visit();
    }
  }

  /** The diagram knows nothing of beams, so it cannot tell which of a close pair borders on whom. */
  private hasCloseRival(rivals: readonly number[]): boolean {
    return rivals.some((rival) => areClose(this.images, this.image, this.owners[rival]));
  }

  /** Orders the images by a number that grows with their bearing from the middle of the face's first three corners. */
  private sort(own: readonly number[]): void {
    const { bearings, order, places } = this;
    const { x, y, surface } = this.images;
    const { edges } = surface;
    const first = surface.firstEdge[this.face];
    const middleX = (edges.x[first] + edges.x[first + 1] + edges.x[first + 2]) / 3;
    const middleY = (edges.y[first] + edges.y[first + 1] + edges.y[first + 2]) / 3;
    for (let k = 0; k < own.length; k++) {
      const dx = x[own[k]] - middleX,
        dy = y[own[k]] - middleY;
      const share = dx / (Math.abs(dx) + Math.abs(dy));
      const bearing = dy < 0 ? share - 1 : 1 - share;
      let place = k;
      for (; place > 0 && bearings[place - 1] > bearing; place--) {
        bearings[place] = bearings[place - 1];
        order[place] = order[place - 1];
      }
      bearings[place] = bearing;
      order[place] = k;
    }
    for (let place = 0; place < own.length; place++) places[order[place]] = place;
  }

  private load(own: readonly number[], isSorted: boolean): void {
    const { x, y } = this.images;
    const count = own.length;
    if (this.owners.length < 2 * count) {
      this.owners = new Int32Array(4 * count);
      this.sites = new Float64Array(8 * count);
    }
    const { owners, sites } = this;
    for (let site = 0; site < count; site++) {
      const image = (owners[site] = owners[site + count] = own[isSorted ? this.order[site] : site]);
      sites[2 * site] = sites[2 * (site + count)] = x[image];
      sites[2 * site + 1] = sites[2 * (site + count) + 1] = y[image];
    }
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

  private cutByAll(site: number, from: number, end: number): void {
    for (let rival = this.nextThreat(site, from, end); rival < end; rival = this.nextThreat(site, rival + 1, end))
      this.cutBy(site, rival);
  }

  /** The first rival from `from` on that may cut the slice, or else `end`. Few slices have over four corners. */
  private nextThreat(site: number, from: number, end: number): number {
    const { x, y, size, sites, closeRange: range } = this;
    if (size === 0) return end;
    const ownX = sites[2 * site],
      ownY = sites[2 * site + 1];
    const second = Math.min(1, size - 1),
      third = Math.min(2, size - 1),
      fourth = Math.min(3, size - 1);
    const x0 = x[0],
      y0 = y[0],
      x1 = x[second],
      y1 = y[second],
      x2 = x[third],
      y2 = y[third],
      x3 = x[fourth],
      y3 = y[fourth];
    for (let rival = from; rival < end; rival++) {
      const dx = ownX - sites[2 * rival],
        dy = ownY - sites[2 * rival + 1];
      const middleX = ownX - dx / 2,
        middleY = ownY - dy / 2;
      if (Math.abs(dx) <= range && Math.abs(dy) <= range) return rival;
      if (
        (x0 - middleX) * dx + (y0 - middleY) * dy < 0 ||
        (x1 - middleX) * dx + (y1 - middleY) * dy < 0 ||
        (x2 - middleX) * dx + (y2 - middleY) * dy < 0 ||
        (x3 - middleX) * dx + (y3 - middleY) * dy < 0
      )
        return rival;
      for (let k = 4; k < size; k++) if ((x[k] - middleX) * dx + (y[k] - middleY) * dy < 0) return rival;
    }
    return end;
  }

  /** Sets heights in proportion to how far the corners are on the slice's own side of its ridge with a rival. */
  private measureAgainst(site: number, rival: number): void {
    const { x, y, size, sites, heights, images, image } = this;
    const dx = sites[2 * site] - sites[2 * rival],
      dy = sites[2 * site + 1] - sites[2 * rival + 1];
    if (Math.abs(dx) <= this.closeRange && areClose(images, image, this.owners[rival])) {
      const line = lineBetweenBeams(images, image, this.owners[rival]);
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
      nextAcross[kept++] = isInside ? this.owners[rival] : across[k];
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
