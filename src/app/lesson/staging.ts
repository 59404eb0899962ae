import type { Slide } from '../../scene/lesson.ts';
import { subjectNamedBy, type Term } from '../../stage/lab/phrase.ts';
import type { Show } from '../../stage/lab/show.ts';
import { focusOn } from '../../stage/picture/focus.ts';

/** A show as a slide asks for it: only its views, in its order, with its terms singled out. Only a third view is small. */
export function staged(show: Show, { views, focus }: Pick<Slide, 'views' | 'focus'>, terms: Map<string, Term>): Show {
  const chosen = [...new Set(views)].flatMap((id) => show.pictures.filter((picture) => picture.id === id));
  const pictures =
    chosen.length > 0
      ? chosen.map((picture, k) => (k === 2 ? picture : { ...picture, inset: false, narrow: false }))
      : show.pictures;
  const named = focus?.flatMap((name) => terms.get(name) ?? []) ?? [];
  return {
    ...show,
    pictures: named.length > 0 ? pictures.map(focusOn(named.map(subjectNamedBy), focus ?? [])) : pictures,
  };
}
