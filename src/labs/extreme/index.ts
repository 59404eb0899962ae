import { type Axis, withUp } from '../../core/math/axes.ts';
import { ORIGIN } from '../../core/math/vec3.ts';
import type { ExtremeScene } from '../../scene/extreme/schema.ts';
import type { ExtremeResult } from '../../scene/extreme/solver.ts';
import { lessonLayer } from '../../stage/lab/diagrams.ts';
import type { Lab } from '../../stage/lab/lab.ts';
import { Controls } from './Controls.tsx';
import { PROOFS } from './diagrams/index.ts';
import { PRESETS } from './presets.ts';
import { show } from './show.ts';
import { measuresOf, modelMarks } from './showing.ts';
import { teaching } from './teaching.ts';

/** The compact form is offered where a face has more vertices than are easily read as a list. */
const MANY_SIDES = 12;

const standOn = (up: Axis): Pick<ExtremeScene, 'down'> => ({ down: withUp([0, 0, -1], up) });

export const lab: Lab<ExtremeScene, ExtremeResult> = {
  presets: PRESETS,
  layers: [
    { id: 'model', title: 'The model', on: true, when: (showing) => !!modelMarks(showing) },
    { id: 'voronoi', title: 'Voronoi regions', on: true },
    { id: 'fan', title: 'Normal fan', on: false },
    { id: 'dual', title: 'Polar dual', on: false },
    { id: 'hierarchy', title: 'Hierarchy', on: false },
    { id: 'lemma', title: 'Where Lemma 1 fails', on: true },
    {
      id: 'gap',
      title: 'Gap to H',
      on: false,
      when: ({ scene }) => !scene.fall && !('preset' in scene.shape),
    },
    { id: 'frames', title: 'Frame-by-frame test', on: false, when: ({ scene }) => !!scene.fall },
    {
      id: 'pieces',
      title: 'Monotone pieces',
      on: false,
      when: ({ result }) => measuresOf(result.model.solid).mostSides > MANY_SIDES,
    },
    lessonLayer('plain', 'Plain, as on the slide'),
    ...Object.keys(PROOFS).map((id) => lessonLayer(id, `Figure: ${id.replace('-', ' ')}`)),
  ],
  dials: { level: 2, frames: 12 },
  Controls,
  show,
  teaching,
  // A real part is rarely regular, so it starts on the method that is always right.
  withModel: (scene, shape, up = 'z') => ({
    ...scene,
    ...standOn(up),
    shape,
    stretch: [1, 1, 1],
    orientation: ORIGIN,
    // Its lengths were those of the last shape.
    fall: undefined,
    method: 'normal-fan',
    view: { layers: { voronoi: false, fan: true, lemma: false } },
  }),
  shapeOf: ({ shape }) => shape,
  standOn,
};
