import type { ReactElement } from 'react';
import { toRadians } from '../../../core/math/scalar.ts';
import { angleOfCutter, cutterOfAngle, CUTTERS } from '../../../core/visibility/cutters.ts';
import type { CountResult } from '../../../scene/visibility/count.ts';
import type { VisibilityScene } from '../../../scene/visibility/schema.ts';
import { Choice } from '../../../stage/controls/fields.tsx';
import { Slider } from '../../../stage/controls/Slider.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';

/** A cutter from the side. Its end is an arc whose normals lean by up to ν. */
function Profile({ angle }: { angle: number }): ReactElement {
  const radius = angle > 0 ? 7 / Math.sin(toRadians(angle)) : 0;
  const shoulder = 19 - 7 * Math.tan(toRadians(angle) / 2);
  return (
    <svg width="16" height="20" viewBox="0 0 16 20" aria-hidden="true" style={{ verticalAlign: 'middle' }}>
      <path d={`M1 1V${shoulder}A${radius} ${radius} 0 0 0 15 ${shoulder}V1Z`} fill="var(--second)" />
    </svg>
  );
}

/** The three types of cutter and, once compared, what each reaches on each mill. */
export function Cutters({ scene, result, dials, edit }: ControlsProps<VisibilityScene, CountResult>): ReactElement {
  const { selection } = result;
  const inSight = { tool: scene.machine === 'mould' ? dials.tool : dials.tool || 0.6 };
  return (
    <>
      <Choice
        title="Cutter's end"
        value={cutterOfAngle(scene.cutter)}
        options={{ 'flat-end': 'Flat', 'semi-ball-end': 'Semi-ball', 'ball-end': 'Ball' }}
        onChange={(cutter) => edit({ cutter: angleOfCutter(cutter, scene.semiBall) }, inSight)}
      />
      <Slider
        title="Semi ν"
        name="Angle of the semi-ball end"
        value={scene.semiBall}
        min={1}
        max={89}
        unit="°"
        onChange={(semiBall) =>
          edit({ semiBall, ...(cutterOfAngle(scene.cutter) === CUTTERS[1] && { cutter: semiBall }) })
        }
      />
      {selection && (
        <>
          <p className="note">The most surfaces in one set-up, on 3, 4 and 5 axes.</p>
          {selection.cutters.map(({ cutter, angle, best }) => (
            <div key={cutter} className="row">
              <span>
                <Profile angle={angle} /> {cutter.split('-')[0]}
              </span>
              <div className="buttons">
                {best.map(({ axes, direction, middle, surfaces }) => (
                  <button
                    key={axes}
                    aria-label={`${cutter} cutter on ${axes} axes: ${surfaces.length} surfaces`}
                    onClick={() =>
                      edit({ machine: `${axes}-axis`, cutter: angle, setup: { direction, middle } }, inSight)
                    }
                  >
                    {surfaces.length}
                  </button>
                ))}
              </div>
            </div>
          ))}
          <p className="note">
            {selection.choice
              ? `Choose ${selection.choice.axes} axes and a ${selection.choice.cutter} cutter: no fewer axes do, and then no flatter end.`
              : 'No cutter was found to do it in one set-up.'}
          </p>
        </>
      )}
    </>
  );
}
