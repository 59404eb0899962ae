import type { ReactElement } from 'react';
import { MILLS, type VisibilityScene } from '../../../scene/visibility/schema.ts';
import type { ReachResult } from '../../../scene/visibility/solver.ts';
import { Section, Toggle } from '../../../stage/controls/fields.tsx';
import { Table } from '../../../stage/controls/Table.tsx';
import type { ControlsProps } from '../../../stage/lab/lab.ts';
import { fixed, triple } from '../../../stage/lab/phrase.ts';
import { pullPatch } from '../reach/sphere.ts';
import { areaText, shareText, zonesIn } from '../reach/zones.ts';

export function ReachControls(props: ControlsProps<VisibilityScene, ReachResult>): ReactElement {
  const { scene, result, edit } = props;
  const { best, mills } = result.reach;
  return (
    <>
      {best.length > 0 && (
        <Section title="Best directions found">
          <Table
            headings={['', 'Direction', 'Undercut']}
            rows={best.map(({ direction, undercut }, k) => [
              <button key={k} aria-label={`Go to direction ${k + 1}`} onClick={() => edit(pullPatch(best, k))}>
                {k + 1}
              </button>,
              triple(direction, (part) => fixed(part, 2)),
              shareText(undercut),
            ])}
          />
        </Section>
      )}
      <Section title="Areas" folded>
        <Table
          headings={['Zone', 'Area', 'Share']}
          rows={zonesIn(props).map(({ name, share }) => [name, areaText(result, share), shareText(share)])}
        />
      </Section>
      <Section title="Machine selection" folded={!scene.selection}>
        <Toggle title="Compare the machines" value={scene.selection} onChange={(selection) => edit({ selection })} />
        {mills && (
          <Table
            headings={['Mill', 'Set-ups (greedy)', 'Not reached']}
            rows={MILLS.map((machine) => [
              <button
                key={machine}
                aria-label={`Show the ${machine} set-ups`}
                onClick={() => edit({ machine, setup: undefined, cover: true })}
              >
                {machine}
              </button>,
              `${mills[machine].setups}${mills[machine].isCutShort ? '+' : ''}`,
              shareText(mills[machine].left),
            ])}
          />
        )}
      </Section>
    </>
  );
}
