import type { ReactElement } from 'react';
import { fromFrame } from '../../../core/math/frame.ts';
import { clashesOf } from '../../../scene/translation/fitting.ts';
import type { TranslationScene } from '../../../scene/translation/schema.ts';
import type { TranslationResult } from '../../../scene/translation/solver.ts';
import { Section } from '../../../stage/controls/fields.tsx';
import { Slider } from '../../../stage/controls/Slider.tsx';
import { Table } from '../../../stage/controls/Table.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';
import { counted, measured, plainText, triple } from '../../../stage/lab/phrase.ts';
import { depthText, listedObjects } from '../showing.ts';

const MOST_LISTED = 100;
/** The slider goes at least this far, as a share of the assembly's size. */
const LEAST_RANGE = 2e-3;

export function FitControls({ scene, result, edit }: ControlsProps<TranslationScene, TranslationResult>): ReactElement {
  const { fit, assembly } = result;
  const { frame } = assembly;
  const overlaps = fit?.overlaps ?? [];
  const most = Number((frame.unit * Math.max(LEAST_RANGE * frame.size, 2 * (overlaps[0]?.depth ?? 0))).toPrecision(1));
  return (
    <Section
      title={overlaps.length > 0 ? `Fit: ${counted(overlaps.length, 'overlap')}` : 'Fit'}
      folded={!fit || clashesOf(fit).length === 0}
    >
      <Slider
        title={result.unit ? `Fit (${result.unit})` : 'Fit'}
        name="Fit"
        value={scene.fit ?? (fit?.depth ?? 0) * frame.unit}
        min={0}
        max={most}
        digits={Math.max(0, 2 - Math.floor(Math.log10(most)))}
        typedRange={[0, frame.size * frame.unit]}
        onChange={(depth) => edit({ fit: depth })}
      />
      {fit && scene.fit !== undefined && (
        <div className="buttons">
          <button onClick={() => edit({ fit: scene.plan ? undefined : fit.proposed * frame.unit })}>
            Use the proposed {depthText(result, fit.proposed)}
          </button>
        </div>
      )}
      {overlaps.length > 0 && (
        <Table
          headings={['Parts', 'Near', 'Depth (sampled)']}
          rows={overlaps
            .slice(0, MOST_LISTED)
            .map(({ objects, at, depth }) => [
              plainText(listedObjects(assembly, objects)),
              triple(fromFrame(frame, at), (part) => measured(Number(part.toPrecision(3)))),
              depthText(result, depth),
            ])}
        />
      )}
    </Section>
  );
}
