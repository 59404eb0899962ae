import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { LABS } from '../labs.ts';
import { isAsking, slideOf, useStore } from '../state/store.ts';
import { Guard } from './Guard.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import { Sentence, Tooltip } from './Narration.tsx';
import { Player } from './Player.tsx';
import { PresenterTools, Spotlight } from './Presenter.tsx';
import { SidePanel } from './SidePanel.tsx';
import { TitleBar } from './TitleBar.tsx';
import { Views } from './Views.tsx';

const DIALOGS = {
  share: lazy(() => import('../export/ShareDialog.tsx')),
  export: lazy(() => import('../export/ExportDialog.tsx')),
  columns: lazy(() => import('./ColumnsDialog.tsx')),
  keys: lazy(() => import('./KeysDialog.tsx')),
  editor: lazy(() => import('../lesson/EditorDialog.tsx')),
};

const PAGES = {
  gallery: { title: 'Gallery', Content: lazy(() => import('../pages/Gallery.tsx')) },
  connections: { title: 'How the six connect', Content: lazy(() => import('../pages/Connections.tsx')) },
  practice: { title: 'Practice', Content: lazy(() => import('../practice/PracticePage.tsx')) },
  homework: { title: 'Homework', Content: lazy(() => import('../practice/HomeworkPage.tsx')) },
  'set-homework': { title: 'Set homework', Content: lazy(() => import('../practice/SetHomeworkPage.tsx')) },
  marks: { title: 'Mark homework', Content: lazy(() => import('../practice/MarksPage.tsx')) },
  glossary: { title: 'Glossary', Content: lazy(() => import('../pages/Glossary.tsx')) },
  references: { title: 'References', Content: lazy(() => import('../pages/References.tsx')) },
  handout: { title: 'Handout', Content: lazy(() => import('../pages/Handout.tsx')) },
};

const SlidePanel = lazy(() => import('../lesson/SlidePanel.tsx'));
const PracticePanel = lazy(() => import('../practice/PracticePanel.tsx'));

function OpenDialog(): ReactElement {
  const name = useStore((state) => state.solved && state.dialog);
  const Shown = name && DIALOGS[name];
  return (
    <Guard about={name} what="The dialog">
      <Suspense>{Shown && <Shown />}</Suspense>
    </Guard>
  );
}

function Workbench(): ReactElement {
  const name = useStore((state) => state.solved?.scene.lab);
  const slide = useStore(slideOf);
  const asking = useStore((state) => isAsking(state) || !!state.preview);
  const exercise = useStore((state) => state.practice?.exercise);
  return (
    <main className={slide && 'with-slide'}>
      {slide && (
        <Guard about={slide} what="The slide">
          <Suspense fallback={<section className="slide" />}>
            <SlidePanel />
          </Suspense>
        </Guard>
      )}
      {exercise && (
        <Guard about={exercise} what="The exercise">
          <Suspense>
            <PracticePanel />
          </Suspense>
        </Guard>
      )}
      <div className="bench">
        {!slide && !exercise && <TitleBar />}
        <div className="stage">
          <Guard about={name} what="The pictures">
            <Views />
          </Guard>
          <Messages />
        </div>
        <Guard about={name} what="The player">
          <div className="console" hidden={asking || slide?.bare}>
            <Sentence />
            <Player />
          </div>
          <Tooltip />
        </Guard>
        <PresenterTools />
      </div>
    </main>
  );
}

export function App(): ReactElement {
  const name = useStore((state) => state.solved?.scene.lab);
  const page = useStore((state) => state.page && PAGES[state.page]);
  const hasHeader = useStore((state) => !!state.page || (!state.embedded && !state.presenting));
  const hasPanel = useStore((state) => hasHeader && !state.page && !slideOf(state) && !state.practice);
  const title = page?.title ?? (name && LABS[name].title);
  useEffect(() => {
    document.title = title ? `${title} · Gauss Lab` : 'Gauss Lab';
  }, [title]);
  return (
    <div className="app">
      {hasHeader && <Header />}
      {page ? (
        <main key={page.title} className="page">
          <h1>{page.title}</h1>
          <Guard what="The page">
            <Suspense>
              <page.Content />
            </Suspense>
          </Guard>
          <Messages />
        </main>
      ) : (
        <Workbench />
      )}
      <Guard key={name} what="The controls">
        {hasPanel && <SidePanel />}
      </Guard>
      <OpenDialog />
      <Spotlight />
    </div>
  );
}
