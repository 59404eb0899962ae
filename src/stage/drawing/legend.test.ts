import { expect, it } from 'vitest';
import { Lens } from '../picture/lens.ts';
import { label } from '../picture/marks.ts';
import { layOutLegend } from './legend.ts';
import { stillOf } from './print/still.ts';
import { svgOf } from './print/svg.ts';

const LENS = new Lens({ from: [0, 0, 1], zoom: 1, target: [0, 0, 0] }, { content: 1 }, 300, 300);
const RAMP = { title: 'Area <km²>', ends: ['1', '100'] };
const SWATCHES = { swatches: ['left', 'right', 'a name of some length', 'x'].map((text) => ({ ink: 'right', text })) };

it.each([RAMP, SWATCHES, { ...RAMP, title: 'long '.repeat(30) }])('keeps %j within the view', (legend) => {
  const { patches, texts } = layOutLegend(legend, LENS);
  const corners = [
    ...patches.map(({ x, y, width, height }) => ({ x: x + width, y: y + height })),
    ...patches,
    ...texts,
  ];
  expect(corners.filter(({ x, y }) => Math.min(x, y) < 0 || Math.max(x, y) > 300)).toEqual([]);
});

it('is written to SVG as text, and no label lies under it', () => {
  const still = stillOf([label([-0.7, -0.8, 0], 'under'), label([0, 0, 0], 'clear')], LENS, RAMP);
  expect(still.labels.map(({ label }) => label.text)).toEqual(['clear']);
  expect(svgOf(still, { title: '', theme: 'light', transparent: true })).toContain('>Area &#60;km²&#62;</text>');
});
