import type { ReactElement } from 'react';
import { Dialog } from './Dialog.tsx';

const KEYS: Record<string, [keys: string[], action: string][]> = {
  Player: [
    [['Space'], 'Play or pause'],
    [['Left', 'Right'], 'Step back or forward'],
    [['Home', 'End'], 'First or last step'],
    [['+', '-'], 'Faster or slower'],
  ],
  'Lessons and talks': [
    [['PageDown', 'PageUp'], 'Next or previous slide; the first also reveals an answer'],
    [['Esc'], 'Leave the slide to explore its scene, or stop presenting'],
    [['L'], 'Start the lesson, or return to the slide'],
    [['P'], 'Present in full screen'],
    [['S'], 'Spotlight'],
  ],
  'In a picture, reached with Tab': [
    [['Arrows'], 'Move the handle; with Shift, farther'],
    [['Delete'], 'Remove the point'],
    [['Shift + arrows'], 'Turn or move the view'],
    [['[', ']'], 'Zoom out or in'],
  ],
  Anywhere: [
    [['Ctrl + Z', 'Ctrl + Y'], 'Undo or redo'],
    [['Ctrl + V'], 'Paste points, a model, a scene or a link'],
    [['?'], 'This list'],
  ],
};

export default function KeysDialog(): ReactElement {
  return (
    <Dialog title="Keys">
      {Object.entries(KEYS).map(([group, rows]) => (
        <section key={group}>
          <h3>{group}</h3>
          <dl className="keys">
            {rows.map(([keys, action]) => (
              <div key={action}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </dt>
                <dd>{action}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
