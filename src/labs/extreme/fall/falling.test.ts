import { expect, it } from 'vitest';
import { extremeSolver } from '../../../scene/extreme/solver.ts';
import { parseScene } from '../../../scene/parse.ts';
import { Workspace } from '../../../scene/solver.ts';
import { frameTestIn } from './falling.ts';
import { gapPlot } from './gap-plot.ts';
import { PRESETS } from '../presets.ts';
import { momentAt } from '../showing.ts';

function showingOf(id, frames) {
  const scene = parseScene(PRESETS.find((preset) => preset.id === id).scene);
  const result = extremeSolver.analyse(scene, new Workspace(true));
  return { scene, result, layers: scene.view?.layers ?? {}, dials: { frames } };
}

it('has a contact that 12 frames miss and 120 find late, and stops there', () => {
  const showing = showingOf('missed-contact', 12);
  const { time } = showing.result.contact;
  expect(frameTestIn(showing).hit).toBeUndefined();
  expect(gapPlot(showing).dots.filter(({ text }) => text === 'missed')).toHaveLength(1);
  expect(frameTestIn(showingOf('missed-contact', 120)).hit).toBe(Math.ceil(120 * time));
  expect(momentAt(showing.result, { time: 1, step: 0 }).time).toBe(time);
});

it('plots nothing until it is asked to', () => {
  const showing = showingOf(PRESETS[0].id, 12);
  expect(gapPlot(showing)).toBeUndefined();
  expect(gapPlot({ ...showing, layers: { gap: true } }).curves.length).toBeGreaterThan(1);
});
