import type { TranslationStep } from '../../core/translation/blocking.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import { counted, type Phrase, say, type Term, withUnit } from '../../stage/lab/phrase.ts';
import type { CodeLine, Narration } from '../../stage/lab/show.ts';
import type { Subject } from '../../stage/picture/figure.ts';
import { hue } from '../../stage/picture/palette.ts';
import type { Playhead } from '../../stage/picture/picture.ts';
import { facesPerStep, paintingOrders } from './pictures/painter.ts';
import {
  blockersOf,
  departures,
  describeOverlap,
  listedObjects,
  modeOf,
  objectTerm,
  type TranslationShowing,
  triedIn,
} from './showing.ts';

const SORTING: CodeLine = { id: 'order', text: 'sort the relations, or find a cycle' };

const PSEUDOCODE: Record<TranslationResult['method'], CodeLine[]> = {
  sweep: [
    { id: 'crossing', text: 'at each crossing of projected edges, relate' },
    { id: 'sweep', text: 'sweep a plane through the faces' },
    { id: 'update', text: "at a corner, update its set's tree", depth: 1 },
    { id: 'query', text: 'at a representative point, ask each tree', depth: 1 },
    SORTING,
  ],
  general: [{ id: 'index', text: 'relate the faces that a spatial index pairs up' }, SORTING],
};

export const pseudocodeFor = ({ result }: TranslationShowing): CodeLine[] => PSEUDOCODE[result.method];

const CYCLE: Term = { text: 'cycle', ink: 'wrong' };

const verdictOf = ({ assembly, order, cycle }: TranslationResult): Phrase =>
  cycle
    ? say`There is no order: ${listedObjects(assembly, cycle)} form a ${CYCLE}, each in the way of the next.`
    : say`They leave in the order ${listedObjects(assembly, order, 12)}.`;

function tellSlide(showing: TranslationShowing, time: number): Phrase {
  const { result } = showing;
  const { assembly } = result;
  const tried = triedIn(showing);
  if (tried !== undefined) {
    const { objects, gap } = blockersOf(result, tried);
    if (objects.length === 0)
      return say`Nothing is in the way of ${objectTerm(assembly, tried)}. Click beside it to put it back.`;
    const distance = !result.detail
      ? ''
      : gap <= 10 * result.contact
        ? ' at once'
        : ` after ${withUnit(Number((gap * assembly.frame.unit).toPrecision(3)), result.unit)}`;
    return say`${objectTerm(assembly, tried)} hits ${objectTerm(assembly, objects[0])}${distance}. In its way: ${listedObjects(assembly, objects)}. Click beside it to put it back.`;
  }
  const mover = result.order.at(departures(result, time).gone);
  return mover === undefined || time === 0
    ? verdictOf(result)
    : say`${verdictOf(result)} Now ${objectTerm(assembly, mover)} slides out.`;
}

function tellSweep({ assembly, detail }: TranslationResult, step: TranslationStep): Narration {
  const ownerOf = (plate: number): Term => objectTerm(assembly, detail?.plates[plate].owner ?? 0);
  if (step.kind === 'crossing')
    return {
      line: 'crossing',
      sentence: say`Two projected edges cross, and there ${objectTerm(assembly, step.upper)} is above ${objectTerm(assembly, step.lower)}.`,
    };
  if (step.kind === 'query') {
    const answers = step.searches.filter(({ segment }) => segment !== undefined).length;
    const outcome = step.hit === undefined ? say`nothing is hit` : say`the nearest is a face of ${ownerOf(step.hit)}`;
    return {
      line: 'query',
      sentence: say`A ray goes ${step.way > 0 ? 'up' : 'down'} from a face of ${ownerOf(step.plate)}. Of ${counted(step.searches.length, 'tree')}, ${answers} can answer, and ${outcome}.`,
    };
  }
  const segments = detail?.sweep?.segments;
  const [plate, set] = [segments?.plate[step.segment] ?? 0, segments?.set[step.segment] ?? 0];
  return {
    line: 'update',
    sentence: say`At a corner of ${ownerOf(plate)}, a segment ${step.kind === 'insert' ? 'joins' : 'leaves'} the tree of ${{ text: `set ${set + 1}`, ink: hue(set) }}.`,
  };
}

export function narrate(showing: TranslationShowing, { time, step: index }: Playhead): Narration {
  const { result } = showing;
  const mode = modeOf(showing);
  const step = mode === 'sweep' ? result.trace.steps.at(index) : undefined;
  if (step) return tellSweep(result, step);
  if (mode !== 'painter')
    return { line: 'order', sentence: mode === 'sweep' ? verdictOf(result) : tellSlide(showing, time) };
  const { length } = paintingOrders(result)[0];
  const ending = result.painting?.cycle
    ? say`Some faces form a ${CYCLE}, so no order paints them all right.`
    : ['The computed order is always right; the depth of centres need not be.'];
  return {
    line: 'order',
    sentence: say`${Math.min(length, (index + 1) * facesPerStep(result))} of ${counted(length, 'face')} painted, from back to front. ${ending}`,
  };
}

export function describe({ result }: TranslationShowing, { kind, id }: Subject): Phrase {
  if (kind === 'overlap') return describeOverlap(result, id);
  if (kind === 'arrow') {
    const [upper, lower] = [Math.floor(id / result.assembly.count), id % result.assembly.count].map((object) =>
      objectTerm(result.assembly, object),
    );
    return say`${upper} is in the way of ${lower}`;
  }
  const { objects } = blockersOf(result, id);
  const { assembly } = result;
  const place = result.order.indexOf(id);
  return say`${assembly.names ? '' : 'Object '}${objectTerm(assembly, id)} ${place < 0 ? 'never leaves' : `is number ${place + 1} to leave`}. In its way: ${objects.length > 0 ? listedObjects(assembly, objects) : 'nothing'}`;
}
