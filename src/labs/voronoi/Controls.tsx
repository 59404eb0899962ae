import type { ReactElement } from 'react';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { VoronoiResult } from '../../scene/voronoi/solver.ts';
import { Choice, Section, Toggle, VectorField } from '../../stage/controls/fields.tsx';
import { PointsEditor } from '../../stage/controls/PointsEditor.tsx';
import { ShapePicker } from '../../stage/controls/ShapePicker.tsx';
import { SeedSlider, Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { FIRST_QUERY } from './presets.ts';
import { diagramLook } from './showing.ts';

const NO_SITES = { sites: undefined, random: undefined, normalsOf: undefined };

export function Controls({
  scene,
  result,
  layers,
  dials,
  edit,
  setDials,
}: ControlsProps<VoronoiScene, VoronoiResult>): ReactElement {
  const { normalsOf, queries } = scene;
  const sites = scene.sites ?? diagramLook(result.construction).sites;
  const random = scene.random ?? { n: sites.length, seed: 1 };
  const last = sites.length - 1;
  return (
    <>
      <Section title="Sites">
        <Choice
          title="Construction"
          value={normalsOf ? 'kim' : 'brown'}
          options={{ brown: 'Any sites (Brown)', kim: 'Normals (Kim)' }}
          onChange={(kind) =>
            edit({ ...NO_SITES, ...(kind === 'kim' ? { normalsOf: { preset: 'truncated-cube' } } : { sites }) })
          }
        />
        {normalsOf ? (
          <ShapePicker value={normalsOf} onChange={(shape) => edit({ normalsOf: shape })} />
        ) : (
          <>
            <Slider
              title="Random"
              name="Random sites"
              value={random.n}
              min={1}
              max={10_000}
              typedRange={[1, 100_000]}
              logarithmic
              onChange={(n) => edit({ ...NO_SITES, random: { ...random, n } })}
            />
            <SeedSlider value={random.seed} onChange={(seed) => edit({ ...NO_SITES, random: { ...random, seed } })} />
          </>
        )}
      </Section>
      <Section title="Query">
        <Toggle
          title="A query point q"
          value={queries.length > 0}
          onChange={(on) => edit({ queries: on ? [FIRST_QUERY] : [] })}
        />
        {queries.length > 0 && (
          <>
            <VectorField title="q" value={queries[0]} onChange={(query) => edit({ queries: queries.with(0, query) })} />
            <Choice
              title="Steps"
              value={dials.locate === 1 ? 'locate' : 'build'}
              options={{ build: 'Step the building', locate: 'Step the search' }}
              onChange={(steps) => setDials({ locate: steps === 'locate' ? 1 : 0 })}
            />
          </>
        )}
      </Section>
      <Section title="One site" folded>
        <PointsEditor
          noun="site"
          points={sites}
          selected={dials.selected}
          onSelect={(selected) => setDials({ selected })}
          onChange={(points) => edit({ ...NO_SITES, sites: points })}
        />
      </Section>
      {layers.pair && (
        <Section title="The pair">
          <Slider
            title="Site"
            name="Dominant site"
            value={Math.min(dials.selected, last)}
            min={0}
            max={last}
            onChange={(selected) => setDials({ selected })}
          />
          <Slider
            title="Rival"
            value={Math.min(dials.rival, last)}
            min={0}
            max={last}
            onChange={(rival) => setDials({ rival })}
          />
        </Section>
      )}
    </>
  );
}
