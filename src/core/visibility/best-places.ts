import { dot, type Vec3 } from '../math/vec3.ts';
import type { Tally } from './tally.ts';

/** Which places of equal weight are wanted: one, the best for each set of surfaces, or each way that a mould parts a set. */
export type Ties = 'first' | 'sets' | 'partings';

/** Ties can number v², with n owners each. Past this many owners in all, no more are kept. */
const MOST_OWNERS = 500_000;

/** The places of greatest ownership so far: one for each set of owners, with a patch of each. */
export class BestPlaces {
  weight = 0;
  readonly byOwners = new Map<string, { chosen: number[]; at: Vec3 }>();
  private owners = 0;

  /** `isThin` tells the owners whose maps have no area, and so leave any set that they are in no clearance. */
  constructor(
    private readonly tally: Tally,
    private readonly ties: Ties,
    private readonly isThin: (owner: number) => boolean,
  ) {}

  /** Whether ties may have been passed over for want of room. */
  get isFull(): boolean {
    return this.owners > MOST_OWNERS;
  }

  /** Whether a place of the tally's weight is worth a look. */
  get isWorthy(): boolean {
    const { weight } = this.tally;
    return weight > this.weight || (weight === this.weight && weight > 0 && this.ties !== 'first' && !this.isFull);
  }

  /** Looks at the place that the tally is at, on the circle about `centre`. */
  consider(at: () => Vec3, centre: Vec3): void {
    if (!this.isWorthy) return;
    if (this.tally.weight > this.weight) {
      this.byOwners.clear();
      [this.weight, this.owners] = [this.tally.weight, 0];
    }
    const chosen = this.onePatchAnOwner(centre);
    const key = this.keyOf(chosen);
    if (this.byOwners.has(key)) return;
    this.byOwners.set(key, { chosen, at: at() });
    this.owners += chosen.length;
  }

  /** Whether a place that only the tally's patches reach could be new. To tie, it needs every one of their owners. */
  couldGain(): boolean {
    if (!this.isWorthy) return false;
    if (this.tally.weight > this.weight) return true;
    const { patches } = this.tally;
    const here = this.tally.here();
    const { ownerOf } = this.tally;
    const chosen = here.filter((patch, k) => k === 0 || ownerOf[patch] !== ownerOf[here[k - 1]]);
    const hasBothSides = here.some(
      (patch, k) =>
        k > 0 && ownerOf[patch] === ownerOf[here[k - 1]] && patches[patch].sign !== patches[here[k - 1]].sign,
    );
    return (hasBothSides && this.partingMatters(chosen)) || !this.byOwners.has(this.keyOf(chosen));
  }

  private partingMatters(chosen: readonly number[]): boolean {
    return this.ties === 'partings' || !chosen.some((patch) => this.isThin(this.tally.patches[patch].owner));
  }

  /** A mould's place and its antipode have one key. */
  private keyOf(chosen: readonly number[]): string {
    const { patches } = this.tally;
    const turn = this.partingMatters(chosen) ? patches[chosen[0]].sign : 0;
    return chosen.map((patch) => (turn * patches[patch].sign || 1) * (patches[patch].owner + 1)).join();
  }

  /** On the rim of both its maps, a surface takes the one on the inner side of the swept edge. */
  private onePatchAnOwner(centre: Vec3): number[] {
    const { patches } = this.tally;
    const chosen: number[] = [];
    for (const patch of this.tally.here()) {
      const rival = chosen.length > 0 ? patches[chosen[chosen.length - 1]] : undefined;
      if (rival?.owner !== patches[patch].owner) chosen.push(patch);
      else if (rival.sign !== patches[patch].sign && dot(patches[patch].centres[0], centre) > 0)
        chosen[chosen.length - 1] = patch;
    }
    return chosen;
  }
}
