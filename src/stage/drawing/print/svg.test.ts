import { expect, it } from 'vitest';
import { Lens } from '../../picture/lens.ts';
import { circle, faces, GLOBE, label, lines } from '../../picture/marks.ts';
import { stillOf } from './still.ts';
import { svgOf } from './svg.ts';

const LENS = new Lens({ from: [0, 0, 1], zoom: 1, target: [0, 0, 0] }, { content: (200 - 24 * 0.8) / 100 }, 400, 400);
const svg = (figure, title = '') => svgOf(stillOf(figure, LENS), { title, theme: 'light', transparent: true });

it('cuts a line exactly where a solid hides it', () => {
  const square = faces(
    [
      [
        [-1, -1, 0],
        [1, -1, 0],
        [1, 1, 0],
        [-1, 1, 0],
      ],
    ],
    'solid',
    'solid',
  );
  const behind = lines(
    [
      [
        [-2, 0, -1],
        [2, 0, -1],
      ],
    ],
    'ink',
    1,
    { ghost: 0.5 },
  );
  expect(svg([square, behind])).toMatch(/d="M100 200L300 200"[^>]*opacity="0.5".*d="M0 200L100 200M300 200L400 200"/s);
});

it('draws the far half of a great circle faint', () => {
  const text = svg([GLOBE, lines([circle([0, 1, 0])], 'ink', 1, { ghost: 0.25 })]);
  expect(text.match(/<path/g)).toHaveLength(2);
  expect(text.match(/opacity="0.25"/g)).toHaveLength(1);
});

it('keeps names as text', () => {
  const text = svg([label([0, 0, 0], '<b>"a"&\0')], '</title><script>');
  expect(text).not.toMatch(/<b>|<script>/);
  expect(text).toContain('>&#60;b&#62;&#34;a&#34;&#38; </text>');
});
