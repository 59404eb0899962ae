import type { Scene } from '../../scene/schemas.ts';
import type { Result } from '../../scene/solver.ts';
import type { Showing } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import type { AnyLab } from '../labs.ts';

/** The last scene that was solved, which is what the pictures show. */
export interface Solved {
  lab: AnyLab;
  scene: Scene;
  result: Result;
}

export const showingOf = ({ scene, result }: Solved): Showing<Scene, Result> => ({
  scene,
  result,
  layers: {},
  dials: {},
});

/** All that a slide's text can name in this scene. */
export const termsOf = lastOf((solved: Solved): Map<string, Term> => {
  const { words, things } = solved.lab.teaching;
  const terms = [...Object.entries(words).map(([text, ink]) => ({ text, ink })), ...things(showingOf(solved))];
  return new Map(terms.map((term) => [term.text, term]));
});
