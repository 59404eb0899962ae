import { InputError } from '../../core/math/input-error.ts';
import { checked, checkVersion } from '../../formats/json.ts';
import { type Homework, homeworkSchema } from '../../scene/practice/homework.ts';
import { type Task, taskSchema } from '../../scene/practice/work.ts';

const LINK_VERSION = 1;

/** What an address leaves out, progress decides. */
export type Wish = Pick<Task, 'lab'> & { kind?: string | undefined; seed?: number | undefined };

const parametersOf = (hash: string): URLSearchParams => new URLSearchParams(/\?(.*)/s.exec(hash)?.[1]);

/** Other text is left for the schema to name. */
const numberIn = (text?: string | null): number | string | undefined =>
  text && /^\d+$/.test(text) ? Number(text) : (text ?? undefined);

export function linkToExercise({ lab, kind, seed }: Wish): string {
  const query = [seed !== undefined && `seed=${seed}`, kind && `kind=${kind}`].filter(Boolean).join('&');
  return `#/practice/${lab}${query && `?${query}`}`;
}

export function wishAt(hash: string): Wish {
  const parameters = parametersOf(hash);
  const wish = {
    lab: /^#\/practice\/([^/?]*)/.exec(hash)?.[1],
    kind: parameters.get('kind') || undefined,
    seed: numberIn(parameters.get('seed') || undefined),
  };
  return checked(taskSchema.partial({ kind: true, seed: true }), wish, 'The address');
}

/** The version comes last, so that a link that was cut short is noticed. `index` names one of its exercises. */
export function linkToHomework({ title, seed, varied, sets }: Homework, index?: number): string {
  const set = sets.map(({ lab, kind, count }) => `${lab}.${kind}.${count}`).join(',');
  const query = `${new URLSearchParams({ title }).toString()}&set=${set}&seed=${seed}${varied ? '&varied' : ''}`;
  return `#/homework${index === undefined ? '' : `/${index + 1}`}?${query}&v=${LINK_VERSION}`;
}

export function homeworkAt(hash: string): { homework: Homework; index?: number } {
  const parameters = parametersOf(hash);
  if (!parameters.get('v')) throw new InputError('The homework link has been cut short: copy all of it.');
  checkVersion(numberIn(parameters.get('v')), LINK_VERSION, 'homework link');
  const fields = {
    title: parameters.get('title') ?? '',
    seed: numberIn(parameters.get('seed')),
    varied: parameters.has('varied'),
    sets: parameters
      .get('set')
      ?.split(',')
      .map((set) => set.split('.'))
      .map(([lab, kind, count]) => ({ lab, kind, count: numberIn(count) })),
  };
  const number = /^#\/homework\/(\d+)/.exec(hash)?.[1];
  return { homework: checked(homeworkSchema, fields, 'The homework'), index: number ? Number(number) - 1 : undefined };
}
