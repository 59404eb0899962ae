// An assembly whose slight overlaps are forgiven: what that takes, who then hits whom, and its plan.
import { InputError } from '../../core/math/input-error.ts';
import { range } from '../../core/math/lists.ts';
import { unit, type Vec3 } from '../../core/math/vec3.ts';
import { atlasOf, type ExactAtlas, orderShareOf } from '../../core/translation/plan/atlas.ts';
import type { Cell } from '../../core/translation/plan/cells.ts';
import { type Contacts, contactsOf, type Overlap, proposedFit } from '../../core/translation/plan/contacts.ts';
import { EXACT_LIMITS, ExactSphere } from '../../core/translation/plan/exact-sphere.ts';
import { travelsOf } from '../../core/translation/plan/explosion.ts';
import { type Plan, planOf } from '../../core/translation/plan/planner.ts';
import { type Solid, solidOf } from '../../core/translation/plan/solids.ts';
import { type Hits, sweeperOf } from '../../core/translation/plan/sweeps.ts';
import { orderOf, Relation } from '../../core/translation/relation.ts';
import type { Workspace } from '../solver.ts';
import type { Assembly, RawObjects } from './assembly.ts';

/** Every pair of objects is tried. */
const MOST_FITTED = 2000;

/** Lengths are in working units. */
export interface Fit {
  depth: number;
  proposed: number;
  overlaps: Overlap[];
}

export interface ShownPlan extends Plan {
  orderShare?: number;
  /** For the app: how far each move goes in the exploded view, and a cycle in each locked group along the scene's direction. */
  travels: number[];
  cycles: number[][];
}

export const clashesOf = ({ overlaps, depth }: Fit): Overlap[] => overlaps.filter((overlap) => overlap.depth > depth);

/** The solver's stages that depend on the fit. Each runs only when it is asked for. */
export class Fitting {
  constructor(
    private readonly objects: RawObjects,
    private readonly assembly: Assembly,
    /** In the model's units. Without it the proposed one is used. */
    private readonly given: number | undefined,
    private readonly workspace: Workspace,
  ) {}

  get fit(): Fit {
    const { solids, contacts, given } = this;
    const { frame } = this.assembly;
    return this.workspace.stage('Proposing a fit', [contacts, given], () => {
      const proposed = proposedFit(solids, contacts.overlaps, frame.size);
      return { depth: given === undefined ? proposed : given / frame.unit, proposed, overlaps: contacts.overlaps };
    });
  }

  /** Who is in whose way along one direction, among some of the objects. */
  relationAlong(
    direction: Vec3,
    among: readonly number[] = range(this.assembly.count),
    hits: Hits = this.sweeper,
  ): Relation {
    const relation = new Relation(this.assembly.count);
    const way = unit(direction);
    for (const lower of among)
      for (const upper of among) if (upper !== lower && hits(lower, upper, way)) relation.add(upper, lower);
    return relation;
  }

  planFor(direction: Vec3): ShownPlan {
    const { solids, contacts, sphere, cells, fit, workspace } = this;
    const { count, frame } = this.assembly;
    const free = sphere?.hits ?? this.sweeper;
    const stuck = new Set(clashesOf(fit).flatMap(({ objects: [a, b] }) => [a * count + b, b * count + a]));
    const hits: Hits = (mover, other, way) => stuck.has(mover * count + other) || free(mover, other, way);
    const plan = workspace.stage('Planning the moves', [fit], () => {
      const waysToSplit = sphere && cells && ((group: readonly number[]) => sphere.waysToSplit(group));
      const found = planOf({ solids, touches: contacts.touches, hits, waysToSplit, onProgress: workspace.progress });
      return {
        ...found,
        orderShare: found.isComplete && cells ? orderShareOf(cells) : undefined,
        travels: workspace.watched ? travelsOf(solids, found.moves, frame.size) : [],
      };
    });
    const cycleIn = (group: number[]): number[] => orderOf(this.relationAlong(direction, group, hits)).cycle ?? [];
    return { ...plan, cycles: workspace.watched ? plan.locked.map(cycleIn) : [] };
  }

  /** Undefined past the size up to which every direction is considered. */
  get atlas(): ExactAtlas | undefined {
    if (this.assembly.count > EXACT_LIMITS.objects) return undefined;
    const { sphere, cells } = this;
    return sphere && cells && this.workspace.stage('Drawing the sphere', [cells], () => atlasOf(sphere, cells));
  }

  private get solids(): Solid[] {
    const { count, frame, contact } = this.assembly;
    if (count > MOST_FITTED)
      throw new InputError(
        `There are ${count.toLocaleString('en')} objects, and the limit for a fit or a plan is ${MOST_FITTED.toLocaleString('en')}.`,
      );
    return this.workspace.stage('Indexing the parts', [this.assembly], () =>
      this.objects.raws.map((raw, k) => {
        this.workspace.progress(k / count);
        return solidOf(raw, frame, contact);
      }),
    );
  }

  private get contacts(): Contacts {
    const { solids, workspace } = this;
    const { frame, contact } = this.assembly;
    return workspace.stage('Measuring the overlaps', [solids], () =>
      contactsOf(solids, frame.size, contact, workspace.progress),
    );
  }

  private get sweeper(): Hits {
    const { solids, fit } = this;
    return this.workspace.stage('Allowing for the fit', [fit], () =>
      sweeperOf(solids, fit.depth, this.assembly.contact),
    );
  }

  private get sphere(): ExactSphere | undefined {
    const { solids, fit, workspace } = this;
    return workspace.stage('Finding the blocked directions', [fit], () =>
      ExactSphere.of(solids, fit.depth, this.assembly.contact, workspace.progress),
    );
  }

  private get cells(): Cell[] | undefined {
    const { sphere } = this;
    return sphere && this.workspace.stage('Cutting up the sphere', [sphere], () => sphere.orderCells());
  }
}
