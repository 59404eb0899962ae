import { type Figure, inkOf, isSameSubject, type Itemised, type Subject, subjectOf, subjectOfInk } from './figure.ts';
import { perObject } from './memo.ts';
import type { Ink } from './palette.ts';
import type { Picture } from './picture.ts';

const DIMMED: Record<Itemised['kind'], Ink> = { dots: 'faint', lines: 'faint', faces: 'solid', regions: 'globe' };

/** Makes pictures in which all but some subjects is grey. Of the labels, the strong ones and those with these texts stay. */
export function focusOn(subjects: readonly Subject[], texts: readonly string[]): (picture: Picture) => Picture {
  const isChosen = (subject?: Subject): boolean => subjects.some((each) => isSameSubject(each, subject));
  const dimmed = perObject((mark: Itemised): Itemised => {
    if (typeof mark.ink === 'string' && isChosen(subjectOfInk(mark.ink))) return mark;
    // A solid keeps its form by its edges.
    const grey = mark.kind === 'lines' && mark.ink === 'ink' ? 'muted' : DIMMED[mark.kind];
    return { ...mark, ink: mark.items.map((_, item) => (isChosen(subjectOf(mark, item)) ? inkOf(mark, item) : grey)) };
  });
  const focused = (figure: Figure): Figure =>
    figure.map((mark) => {
      if (!mark) return mark;
      if (mark.kind === 'group') return { ...mark, marks: focused(mark.marks) };
      if (mark.kind === 'label') return (mark.tone === 'strong' || texts.includes(mark.text)) && mark;
      return 'items' in mark ? dimmed(mark) : mark;
    });
  return (picture) => ({ ...picture, draw: (playhead) => focused(picture.draw(playhead)) });
}
