import { type ReactElement, useEffect } from 'react';
import { LABS } from '../labs.ts';
import { useStore } from '../state/store.ts';
import { Guard } from './Guard.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Player } from './Player.tsx';
import { Sentence, Tooltip } from './Narration.tsx';
import { SidePanel } from './SidePanel.tsx';
import { Views } from './Views.tsx';

export function App(): ReactElement {
  const name = useStore((state) => state.solved?.scene.lab);
  const entry = name && LABS[name];
  useEffect(() => {
    document.title = entry ? `${entry.title} · Gauss Lab` : 'Gauss Lab';
  }, [entry]);
  return (
    <div className="app">
      <Header />
      <main>
        <h1>{entry?.question ?? 'Gauss Lab'}</h1>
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
        <SidePanel />
      </Guard>
    </div>
  );
}
