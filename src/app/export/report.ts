// A lab's report as one page of HTML. It is built from elements, so that names from a file stay text.
import type { Report } from '../../stage/lab/show.ts';

const STYLE = `
  @page { margin: 15mm }
  body { max-width: 180mm; margin: 0 auto; font: 10.5pt/1.35 system-ui, sans-serif; color: #1b2333 }
  h1 { font-size: 17pt; overflow-wrap: anywhere }
  img { width: 100% }
  table { width: 100%; margin: 1em 0; border-collapse: collapse }
  tr { break-inside: avoid }
  th, td { padding: 0.15em 0.6em 0.15em 0; border-bottom: 1px solid #d5d8df; text-align: left }
`;

export function reportHtml({ title, summary, tables }: Report, picture: string): string {
  const page = document.implementation.createHTMLDocument(title);
  const add = <Tag extends keyof HTMLElementTagNameMap>(
    parent: Element,
    tag: Tag,
    text: string = '',
  ): HTMLElementTagNameMap[Tag] => parent.appendChild(Object.assign(page.createElement(tag), { textContent: text }));
  page.documentElement.lang = 'en';
  add(page.head, 'meta').setAttribute('charset', 'utf-8');
  page.head.prepend(page.head.lastChild as Node);
  add(page.head, 'style', STYLE);
  add(page.body, 'h1', title);
  Object.assign(add(page.body, 'img'), { src: picture, alt: 'The views' });
  for (const sentence of summary) add(page.body, 'p', sentence);
  for (const rows of tables) {
    const table = add(page.body, 'table');
    rows.forEach((cells, line) => {
      const row = add(table, 'tr');
      for (const cell of cells) add(row, line === 0 ? 'th' : 'td', cell);
    });
  }
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}

/** Opens the browser's print dialog for a page, without leaving this one. */
export function printHtml(html: string): void {
  document.querySelector('iframe.printing')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'printing',
    srcdoc: html,
    title: 'The page to print',
    tabIndex: -1,
  });
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0';
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}
