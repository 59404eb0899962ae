import { expect, it } from 'vitest';
import { blocksOf, linksIn, piecesOf } from './markup.ts';

it.each([
  '2 * 3 * 4',
  '2*3*4',
  'x**2 + y**2',
  'p* or q*',
  '(a+b)*(c+d)*e',
  '$5 or $6',
  '<b>bold</b> &amp;',
  'a\n- b',
  '1987. A good year',
  'one line\nand the next',
  'a lost object \ufffc',
])('leaves %j as it was typed', (text) => {
  expect(blocksOf(text)).toHaveLength(1);
  expect(blocksOf(text)[0].pieces.join('')).toBe(text);
});

it('reads emphasis round formulas and terms, and not inside them', () => {
  expect(blocksOf('*The $p^*$ of [v3]*, **so *very* far** $a *b* c$')).toEqual([
    {
      pieces: [
        { stress: 'em', pieces: ['The ', { tex: 'p^*' }, ' of ', { words: 'v3', name: 'v3', raw: '[v3]' }] },
        ', ',
        { stress: 'strong', pieces: ['so ', { stress: 'em', pieces: ['very'] }, ' far'] },
        ' ',
        { tex: 'a *b* c' },
      ],
    },
  ]);
});

it('reads paragraphs, lists and display formulas', () => {
  expect(blocksOf('So:\n- $a$\n- b\n  and c\n\n3. d\n\n4. e\nEnd.\r\n\r\n$$x\n- y\n- z$$')).toEqual([
    { pieces: ['So:'] },
    { items: [{ pieces: [{ tex: 'a' }] }, { pieces: ['b and c'] }] },
    {
      items: [
        { number: 3, pieces: ['d'] },
        { number: 4, pieces: ['e'] },
      ],
    },
    { pieces: ['End.'] },
    { pieces: [{ tex: 'x\n- y\n- z', display: true }] },
  ]);
  expect(piecesOf('$a$$b$')).toEqual([{ tex: 'a' }, { tex: 'b' }]);
});

it('links only to the web and within the app', () => {
  const text = '[a](https://a.example/b(1)c) [b](#/glossary/pole) [c](mailto:c@a.example) [d](//a.example) [e](v3)';
  expect(linksIn(text)).toEqual(['https://a.example/b(1)c', '#/glossary/pole']);
});
