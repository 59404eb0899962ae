import type { Lesson } from '../../scene/lesson.ts';
import { pack } from '../links.ts';
import { LESSON_META } from '../state/lesson-sources.ts';

/** The app in one file: this very page if it is one, or else the file that lies beside the site. */
async function wholeApp(): Promise<Document> {
  if (import.meta.env.MODE === 'single') return document.cloneNode(true) as Document;
  const response = await fetch('gauss-lab.html').catch(() => undefined);
  const page = response?.ok && new DOMParser().parseFromString(await response.text(), 'text/html');
  // Some servers answer for a missing file with the site's own page.
  if (page && page.querySelector('script[type=module]:not([src])')) return page;
  throw new Error('gauss-lab.html could not be fetched from beside this site. Send the lesson as a link or as JSON.');
}

/** The app in one file, opening on this lesson. The lesson is packed into letters and digits, so none of it is markup. */
export async function pageWith(lesson: Lesson): Promise<string> {
  const page = await wholeApp();
  const { documentElement: root, head } = page;
  for (const name of ['class', 'style']) root.removeAttribute(name);
  page.body = page.createElement('body');
  page.body.append(
    Object.assign(page.createElement('div'), { id: 'root', textContent: 'This lesson needs JavaScript.' }),
  );
  page.title = lesson.title || 'Gauss Lab';
  head.querySelector(`meta[name=${LESSON_META}]`)?.remove();
  head.append(Object.assign(page.createElement('meta'), { name: LESSON_META, content: pack(lesson) }));
  return `<!doctype html>\n${root.outerHTML}\n`;
}
