import { type Phrase, subjectNamedBy } from '../../stage/lab/phrase.ts';
import { isSameSubject, type Subject } from '../../stage/picture/figure.ts';
import { cssInk } from '../../stage/picture/palette.ts';

/** Writes a phrase as text nodes, touching only the parts that differ. */
export function writePhrase(element: HTMLElement, phrase: Phrase, hovered?: Subject): void {
  while (element.children.length > phrase.length) element.lastElementChild?.remove();
  phrase.forEach((part, k) => {
    const span = (element.children[k] ?? element.appendChild(document.createElement('span'))) as HTMLElement;
    const term = typeof part === 'string' ? undefined : part;
    const text = term?.text ?? (part as string);
    if (span.textContent !== text) span.textContent = text;
    const subject = term && subjectNamedBy(term);
    const className = term ? `term${isSameSubject(subject, hovered) ? ' lit' : ''}` : '';
    if (span.className !== className) span.className = className;
    if (term) span.style.setProperty('--term', cssInk(term.ink));
    subjects.set(span, subject);
  });
}

const subjects = new WeakMap<EventTarget, Subject | undefined>();

export const subjectOfTerm = (target: EventTarget): Subject | undefined => subjects.get(target);
