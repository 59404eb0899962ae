import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { LABS } from '../labs.ts';
import { useStore } from '../state/store.ts';
import { Guard } from './Guard.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Player } from './Player.tsx';
import { Sentence, Tooltip } from './Narration.tsx';
import { SidePanel } from './SidePanel.tsx';
import { Views } from './Views.tsx';

const DIALOGS = {
  share: lazy(() => import('../export/ShareDialog.tsx')),
  export: lazy(() => import('../export/ExportDialog.tsx')),
};

function OpenDialog(): ReactElement {
  const name = useStore((state) => state.solved && state.dialog);
  const Shown = name && DIALOGS[name];
  return (
    <Guard key={name} what="The dialog">
      <Suspense>{Shown && <Shown />}</Suspense>
    </Guard>
  );
}

/** Leads from an embedded lab to the whole app, with the scene as it is when the link is followed. */
function WayOut(): ReactElement {
  const whole = (): string => location.hash.replace('&embed', '');
  return (
    <a
      className="way-out"
      href={whole()}
      target="_blank"
      onClick={({ currentTarget }) => (currentTarget.href = whole())}
    >
      Open in Gauss Lab
    </a>
  );
}

export function App(): ReactElement {
  const name = useStore((state) => state.solved?.scene.lab);
  const embedded = useStore((state) => state.embedded);
  const entry = name && LABS[name];
  useEffect(() => {
    document.title = entry ? `${entry.title} · Gauss Lab` : 'Gauss Lab';
  }, [entry]);
  return (
    <div className={embedded ? 'app bare' : 'app'}>
      {!embedded && <Header />}
      <main>
        <h1>{entry?.question ?? 'Gauss Lab'}</h1>
        {embedded && <WayOut />}
        <div className="stage">
          <Guard key={name} what="The pictures">
            <Views />
          </Guard>
          <Messages />
        </div>
        <Guard key={name} what="The player">
          <Sentence />
          <Player />
          <Tooltip />
        </Guard>
      </main>
      <Guard key={name} what="The controls">
        {!embedded && <SidePanel />}
      </Guard>
      <OpenDialog />
    </div>
  );
}
