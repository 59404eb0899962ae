import type { ReactElement } from 'react';
import type { VoronoiScene } from '../../scene/voronoi/schema.ts';
import type { VoronoiResult } from '../../scene/voronoi/solver.ts';
import { Choice, Section, Toggle } from '../../stage/controls/fields.tsx';
import { PlaceField } from '../../stage/controls/place-fields.tsx';
import { PointsEditor } from '../../stage/controls/PointsEditor.tsx';
import { Slider } from '../../stage/controls/Slider.tsx';
import { spliced } from '../../stage/handling/point-editing.ts';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { SitesSource } from './controls/SitesSource.tsx';
import { firstQuery } from './presets.ts';
import { diagramLook, withSites } from './showing.ts';

export function Controls({
  scene,
  result,
  layers,
  dials,
  edit,
  setDials,
}: ControlsProps<VoronoiScene, VoronoiResult>): ReactElement {
  const { queries, globe } = scene;
  const sites = scene.sites ?? diagramLook(result.construction).sites;
  const last = sites.length - 1;
  return (
    <>
      <Section title="Sites">
        <SitesSource scene={scene} sites={sites} edit={edit} />
      </Section>
      <Section title="Query">
        <Toggle
          title="A query point q"
          value={queries.length > 0}
          onChange={(on) => edit({ queries: on ? [firstQuery(scene)] : [] })}
        />
        {queries.length > 0 && (
          <>
            <PlaceField
              globe={globe}
              title="q"
              value={queries[0]}
              onChange={(query) => edit({ queries: spliced(queries, 0, 1, query) })}
            />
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
          places={scene}
          selected={dials.selected}
          onSelect={(selected) => setDials({ selected })}
          onChange={(points, removed) => edit(withSites(scene, points, removed))}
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
