import type { ReactElement } from 'react';
import { MOST_SCATTERED_ORIENTATIONS } from '../../core/translation/scatter.ts';
import { importedOf } from '../../scene/shape.ts';
import type { TranslationScene } from '../../scene/translation/schema.ts';
import type { TranslationResult } from '../../scene/translation/solver.ts';
import { Choice, DirectionSliders, Menu, Section, Toggle, VectorField } from '../../stage/controls/fields.tsx';
import { SeedSlider, Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { FitControls } from './controls/Fit.tsx';
import { chosenMode, MODES } from './showing.ts';

const MODE_TITLES = {
  order: 'Projection and graph',
  graph: 'The graph, large',
  directions: 'Sphere of directions',
  sweep: 'The sweep, step by step',
  painter: "The painter's algorithm",
};

const EXTRAS: Partial<Record<(typeof MODES)[number], TranslationScene['extra']>> = {
  directions: 'directions',
  painter: 'painting',
};

export function Controls(props: ControlsProps<TranslationScene, TranslationResult>): ReactElement {
  const { scene, result, dials, edit, setDials } = props;
  const random = scene.random ?? { kind: 'polyhedra', n: 12, c: 3, seed: 1 };
  const scatter = (changes: Partial<typeof random>): void =>
    edit({ objects: undefined, assembly: undefined, random: { ...random, ...changes } }, { tried: -1 });
  const chooseMode = (mode: (typeof MODES)[number]): void => {
    const [extra, chosen] = [EXTRAS[mode] ?? 'none', { mode: MODES.indexOf(mode), tried: -1 }];
    if (scene.extra === extra) setDials(chosen);
    else edit({ extra }, chosen);
  };
  return (
    <>
      <Section title="View and direction">
        <Choice
          title="Analysis"
          value={scene.plan ? 'plan' : 'order'}
          options={{ plan: 'A plan of moves', order: 'One direction' }}
          onChange={(chosen) => edit({ plan: chosen === 'plan' }, { tried: -1 })}
        />
        {!scene.plan && <Menu title="Show" value={chosenMode(dials)} options={MODE_TITLES} onChange={chooseMode} />}
        {(!scene.plan || !!result.plan?.locked.length) && (
          <>
            {' '}
            <DirectionSliders title="Direction" value={scene.direction} onChange={(direction) => edit({ direction })} />
            <VectorField
              title="d"
              name="Direction"
              value={scene.direction}
              onChange={(direction) => edit({ direction })}
            />
          </>
        )}
      </Section>
      {(scene.plan || scene.assembly || scene.fit !== undefined) && <FitControls {...props} />}
      {!importedOf(scene.assembly) && !scene.plan && (
        <Section title="A seeded scene" folded={!scene.random}>
          <Choice
            title="Kind"
            value={random.kind}
            options={{ segments: 'Segments', faces: 'Faces', polyhedra: 'Polyhedra' }}
            onChange={(kind) => scatter({ kind })}
          />
          <Slider
            title="n"
            value={random.n}
            min={1}
            max={1000}
            typedRange={[1, 20_000]}
            logarithmic
            onChange={(n) => scatter({ n })}
          />
          <Slider
            title="c"
            value={random.c}
            min={1}
            max={MOST_SCATTERED_ORIENTATIONS}
            onChange={(c) => scatter({ c })}
          />
          <SeedSlider value={random.seed} onChange={(seed) => scatter({ seed })} />
        </Section>
      )}
      {!scene.plan && (
        <Section title="Try one, or the other path" folded>
          <Slider
            title="Try (−1: none)"
            name="Object to try"
            value={Math.min(dials.tried, result.assembly.count - 1)}
            min={-1}
            max={result.assembly.count - 1}
            onChange={(tried) => setDials({ tried })}
          />
          <Toggle
            title="Always take the general path"
            value={scene.method === 'general'}
            onChange={(on) => edit({ method: on ? 'general' : 'auto' })}
          />
        </Section>
      )}
    </>
  );
}
