import type { ReactElement } from 'react';
import type { Vec3 } from '../../../core/math/vec3.ts';
import { hasPlaces, NO_PLACES } from '../../../scene/places.ts';
import type { VoronoiScene } from '../../../scene/voronoi/schema.ts';
import { Choice } from '../../../stage/controls/fields.tsx';
import { Source } from '../../../stage/controls/place-fields.tsx';
import { ShapePicker } from '../../../stage/controls/ShapePicker.tsx';
import { SeedSlider, Slider } from '../../../stage/controls/Slider.tsx';
import { counted } from '../../../stage/lab/phrase.ts';

const NO_SITES = { sites: undefined, random: undefined, normalsOf: undefined, hurried: undefined, ...NO_PLACES };

interface SitesSourceProps {
  scene: VoronoiScene;
  sites: readonly Vec3[];
  edit: (patch: Partial<VoronoiScene>) => void;
}

/** Where the sites come from. The user's own data has one control that replaces it, and that says so. */
export function SitesSource({ scene, sites, edit }: SitesSourceProps): ReactElement {
  const { normalsOf, source } = scene;
  const random = scene.random ?? { n: sites.length, seed: 1 };
  const replacing = { replacement: 'random sites', onReplace: () => edit({ ...NO_SITES, random }) };
  if (normalsOf && !('preset' in normalsOf)) {
    const note = `The sites are the ${counted(sites.length, 'face normal')} of its hull.`;
    return <Source note={note} {...replacing} />;
  }
  if (hasPlaces(scene)) return <Source note={source?.note} {...replacing} />;
  return (
    <>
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
          {scene.sites && <p className="note">The sliders replace these sites with random ones.</p>}
        </>
      )}
    </>
  );
}
