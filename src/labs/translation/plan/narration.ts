import { AXES } from '../../../core/math/axes.ts';
import { negate, type Vec3 } from '../../../core/math/vec3.ts';
import type { Move } from '../../../core/translation/plan/planner.ts';
import { importedOf } from '../../../scene/shape.ts';
import { clashesOf, type Fit, type ShownPlan } from '../../../scene/translation/fitting.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { counted, type Phrase, plainText, say, triple } from '../../../stage/lab/phrase.ts';
import type { CodeLine, Narration, Report } from '../../../stage/lab/show.ts';
import type { Subject } from '../../../stage/picture/figure.ts';
import { depthText, describeOverlap, listedObjects, objectTerm, type TranslationShowing } from '../showing.ts';
import { momentIn } from './stages.ts';

export const pseudocodeFor = ({ isComplete }: ShownPlan): CodeLine[] => [
  {
    id: 'directions',
    text: isComplete ? 'cut the sphere where the blocking graph changes' : 'take directions from contacts and axes',
  },
  { id: 'single', text: 'in each group, move the smallest part that is free' },
  { id: 'several', text: 'or else the fewest that are free together' },
  { id: 'locked', text: 'or else the group is locked' },
];

function directionText(direction: Vec3): string {
  const axis = direction.findIndex((part) => Math.abs(part) > 1 - 1e-9);
  return axis < 0 ? triple(direction) : `${direction[axis] > 0 ? '+' : '−'}${AXES[axis]}`;
}

function tellMove({ assembly }: TranslationResult, { objects, direction }: Move, isReturning: boolean): Phrase {
  const verb = `${objects.length > 1 ? 'slide together' : 'slides'} ${isReturning ? 'in' : 'out'}`;
  return say`${listedObjects(assembly, objects)} ${verb} along ${directionText(isReturning ? negate(direction) : direction)}.`;
}

function tellLock(result: TranslationResult, { locked, cycles, isComplete }: ShownPlan, index: number): Phrase {
  const { assembly } = result;
  const start = say`${listedObjects(assembly, locked[index])} stay locked`;
  const clash = clashesOf(result.fit as Fit).find(({ objects }) =>
    objects.every((object) => locked[index].includes(object)),
  );
  if (clash)
    return say`${start}: ${listedObjects(assembly, clash.objects)} overlap by ${depthText(result, clash.depth)}, which is more than the fit.`;
  const everywhere = isComplete ? 'No direction frees any of them' : 'No direction that was tried frees any of them';
  return say`${start}. Along ${{ text: 'd', ink: 'accent' }}, ${listedObjects(assembly, cycles[index])} are in each other's way. ${everywhere}.`;
}

export function narrate({ result }: TranslationShowing, plan: ShownPlan, time: number): Narration {
  const { moves, locked } = plan;
  const more = locked.length > 1 ? ` ${counted(locked.length - 1, 'more group')} too.` : '';
  const lock = locked.length > 0 ? say`${tellLock(result, plan, 0)}${more}` : [];
  if (moves.length === 0) return { line: 'locked', sentence: locked.length > 0 ? lock : ['There is only one part.'] };
  if (time >= 2 * moves.length)
    return { line: 'directions', sentence: say`It is whole again, after ${counted(moves.length, 'move')}. ${lock}` };
  const { move, isReturning } = momentIn(plan, time);
  const step = isReturning ? `Assembling, step ${moves.length - move}` : `Step ${move + 1}`;
  const isApart = time === moves.length;
  return {
    line: isApart && locked.length > 0 ? 'locked' : moves[move].objects.length > 1 ? 'several' : 'single',
    sentence:
      isApart && locked.length > 0
        ? lock
        : say`${step} of ${moves.length}: ${tellMove(result, moves[move], isReturning)}`,
  };
}

export function describe({ result }: TranslationShowing, { moves, locked }: ShownPlan, { kind, id }: Subject): Phrase {
  if (kind === 'overlap') return describeOverlap(result, id);
  const steps = [...moves.keys()].filter((k) => moves[k].objects.includes(id));
  const group = locked.find((each) => each.includes(id))?.filter((other) => other !== id);
  const moving = steps.length > 0 ? `moves in step ${steps.map((k) => k + 1).join(' and ')}` : 'stays where it is';
  return say`${objectTerm(result.assembly, id)} ${moving}${group ? say`, locked to ${listedObjects(result.assembly, group)}` : ''}`;
}

export function reportOf({ scene, result }: TranslationShowing, plan: ShownPlan): Report {
  const { assembly, fit } = result;
  const nameOf = (object: number): string => objectTerm(assembly, object).text;
  return {
    title: `Taking apart: ${importedOf(scene.assembly)?.name ?? 'an assembly'}`,
    time: 2 * plan.moves.length,
    summary: [
      `${counted(assembly.count, 'part')}, in ${counted(plan.moves.length, 'straight move')}. To assemble them, take the steps backwards. Overlaps of up to ${depthText(result, fit?.depth ?? 0)} count as touching. Turning, screwing and moves with a bend are not considered.`,
      ...plan.locked.map((_, k) => plainText(tellLock(result, plan, k))),
    ],
    tables: [
      [
        ['Step', 'Move', 'Along'],
        ...plan.moves.map(({ objects, direction }, k) => [
          String(k + 1),
          objects.map(nameOf).join(', '),
          directionText(direction),
        ]),
      ],
    ],
  };
}
