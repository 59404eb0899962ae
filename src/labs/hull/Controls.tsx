import type { ReactElement } from 'react';
import type { HullScene } from '../../scene/hull/schema.ts';
import type { HullResult } from '../../scene/hull/solver.ts';
import { hasPlaces, NO_PLACES } from '../../scene/places.ts';
import { Choice, Section, Toggle } from '../../stage/controls/fields.tsx';
import { Source } from '../../stage/controls/place-fields.tsx';
import { PointsEditor } from '../../stage/controls/PointsEditor.tsx';
import { Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { scatter } from './presets.ts';
import { withPoints } from './showing.ts';

const PURPOSES: Record<HullScene['algorithm'], string> = {
  P: 'Rotate the points away from the equator.',
  S1: 'Do they fit in an open hemisphere?',
  S2: 'Their spherical convex hull.',
  S3: 'Add the last point to the hull of the others.',
  S4: 'The intersection of their hemispheres.',
  Ha: "The same by Ha's method, on the sphere itself.",
};

const MOST_RANDOM = 1000;

const NAMES = Object.fromEntries(Object.keys(PURPOSES).map((name) => [name, name]));

export function Controls({ scene, dials, edit, setDials }: ControlsProps<HullScene, HullResult>): ReactElement {
  const { points, algorithm } = scene;
  const rescatter = (count: number, spread: number): void =>
    edit({ ...NO_PLACES, points: scatter(count, spread) }, { spread });
  return (
    <>
      <Section title="Algorithm">
        <Choice
          title="Algorithm"
          value={algorithm}
          options={NAMES}
          onChange={(chosen) => edit({ algorithm: chosen })}
        />
        <p className="note">{PURPOSES[algorithm]}</p>
        {(algorithm === 'P' || scene.optimal) && (
          <Toggle
            title="Find the optimal rotation too"
            value={!!scene.optimal}
            onChange={(optimal) => edit({ optimal })}
          />
        )}
      </Section>
      {hasPlaces(scene) || points.length > MOST_RANDOM ? (
        <Section title="Points">
          <Source
            note={scene.source?.note}
            replacement="random points"
            onReplace={() => rescatter(Math.min(points.length, MOST_RANDOM), dials.spread)}
          />
        </Section>
      ) : (
        <Section title="Random points">
          <Slider
            title="Count"
            value={points.length}
            min={1}
            max={MOST_RANDOM}
            logarithmic
            onChange={(count) => rescatter(count, dials.spread)}
          />
          <Slider
            title="Spread"
            value={dials.spread}
            min={5}
            max={180}
            unit="°"
            onChange={(spread) => rescatter(points.length, spread)}
          />
          <p className="note">Either slider replaces the points.</p>
        </Section>
      )}
      <Section title="One point" folded>
        <PointsEditor
          noun="point"
          points={points}
          places={scene}
          selected={dials.selected}
          onSelect={(selected) => setDials({ selected })}
          onChange={(edited, removed) => edit(withPoints(scene, edited, removed))}
        />
      </Section>
    </>
  );
}
