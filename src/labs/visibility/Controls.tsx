import type { ReactElement } from 'react';
import { PART_NAMES, type PartName } from '../../core/visibility/built-in-parts.ts';
import { isRotary } from '../../core/visibility/machines.ts';
import { importedOf } from '../../scene/shape.ts';
import type { VisibilityScene } from '../../scene/visibility/schema.ts';
import type { VisibilityResult } from '../../scene/visibility/solver.ts';
import { Choice, Menu, Section, VectorField } from '../../stage/controls/fields.tsx';
import { titleOf } from '../../stage/controls/ShapePicker.tsx';
import { SeedSlider, Slider } from '../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../stage/lab/lab.ts';
import { CountControls } from './controls/Count.tsx';
import { ReachControls } from './controls/Reach.tsx';
import { NO_SOURCE, setupOf } from './showing.ts';

type Props = ControlsProps<VisibilityScene, VisibilityResult>;

const MOST_LISTED = 8;

function SourceControls({ scene, edit }: Props): ReactElement {
  const { part, shape, random } = scene;
  const own = shape ? ('name' in shape && shape.name) || 'Your own part' : 'Your own Gauss maps';
  const offer = (title: string): string => (importedOf(shape) ? `Replace it with: ${title}` : title);
  const sources = {
    ...(!part && !random && { own }),
    ...Object.fromEntries(PART_NAMES.map((name) => [name, offer(titleOf(name))])),
    random: offer('Random Gauss maps'),
  };
  const choose = (source: string): void =>
    edit({
      ...NO_SOURCE,
      setup: undefined,
      ...(source === 'random' ? { random: { n: 6, seed: 1 } } : { part: source as PartName }),
    });
  return (
    <>
      <Menu<string> title="Part" value={part ?? (random ? 'random' : 'own')} options={sources} onChange={choose} />
      {random && (
        <>
          <Slider
            title="Maps"
            value={random.n}
            min={1}
            max={200}
            typedRange={[1, 2000]}
            logarithmic
            onChange={(n) => edit({ random: { ...random, n } })}
          />
          <SeedSlider value={random.seed} onChange={(seed) => edit({ random: { ...random, seed } })} />
        </>
      )}
    </>
  );
}

export function Controls(props: Props): ReactElement {
  const { scene, result, dials, edit, setDials } = props;
  const { machine } = scene;
  const solutions = 'reach' in result ? [] : result.best.solutions;
  const rotary = isRotary(machine);
  const setup = 'reach' in result ? result.reach : setupOf(result);
  return (
    <>
      <Section title="Part and machine">
        <SourceControls {...props} />
        {result.part && (
          <Choice
            title="Analysis"
            value={scene.reach ? 'reach' : 'count'}
            options={{ reach: 'Area reached', count: "Ha's count" }}
            onChange={(chosen) => edit({ reach: chosen === 'reach', cover: chosen === 'reach', setup: undefined })}
          />
        )}
        <Choice
          title="Machine"
          value={machine}
          options={{ mould: 'Mould', '3-axis': '3-axis', '4-axis': '4-axis', '5-axis': '5-axis' }}
          onChange={(chosen) => edit({ machine: chosen, setup: undefined })}
        />
        {!('reach' in result) ? (
          <Slider
            title="Cutter ν"
            value={scene.cutter}
            min={0}
            max={90}
            unit="°"
            onChange={(cutter) => edit({ cutter })}
          />
        ) : (
          machine === 'mould' && (
            <Slider
              title="Least draft"
              value={scene.draft}
              min={0}
              max={5}
              digits={1}
              typedRange={[0, 45]}
              unit="°"
              onChange={(draft) => edit({ draft })}
            />
          )
        )}
        {machine === '5-axis' && (
          <Slider title="Tilt" value={scene.tilt} min={0} max={90} unit="°" onChange={(tilt) => edit({ tilt })} />
        )}
        {rotary && (
          <Slider
            title="Travel"
            value={scene.travel}
            min={1}
            max={360}
            unit="°"
            onChange={(travel) => edit({ travel })}
          />
        )}
        {result.part && (machine === 'mould' || !scene.reach) && (
          <Slider
            title={machine === 'mould' ? 'Open' : 'Plunge'}
            name="Tool"
            value={100 * dials.tool}
            min={0}
            max={100}
            unit="%"
            onChange={(share) => setDials({ tool: share / 100 })}
          />
        )}
        <VectorField
          title={rotary ? 'Axis' : 'd'}
          name="Direction"
          value={scene.setup?.direction ?? setup.direction}
          onChange={(direction) => edit({ setup: { direction } })}
        />
        <div className="buttons">
          <button disabled={!scene.setup} onClick={() => edit({ setup: undefined })}>
            {rotary && scene.travel < 360 ? 'Search for the best' : 'Go to the best'}
          </button>
          {solutions.slice(1, MOST_LISTED).map(({ direction }, k) => (
            <button key={k} aria-label={`Go to best region ${k + 2}`} onClick={() => edit({ setup: { direction } })}>
              {k + 2}
            </button>
          ))}
        </div>
      </Section>
      {'reach' in result ? <ReachControls {...props} result={result} /> : <CountControls {...props} result={result} />}
    </>
  );
}
