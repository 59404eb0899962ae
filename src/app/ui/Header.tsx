import {
  ChevronDown,
  CircleHelp,
  Download,
  FolderOpen,
  Moon,
  NotebookPen,
  Presentation,
  Redo2,
  Share2,
  Sun,
  Undo2,
} from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { LABS } from '../labs.ts';
import { openFiles } from '../state/files.ts';
import { explore } from '../state/lessons.ts';
import { togglePresenting } from '../state/presenting.ts';
import { getState, setState, slideOf, useStore } from '../state/store.ts';
import { toggleTheme } from '../state/theme.ts';
import { redo, undo } from '../state/undo.ts';
import { FilePicker } from './FilePicker.tsx';
import { IconButton } from './IconButton.tsx';

const PLACES = { ...LABS, gallery: { title: 'Gallery' } };

/** On a phone it is one row, and the labs and the rarer tools unfold from it. */
export function Header(): ReactElement {
  const current = useStore((state) => state.page ?? state.solved?.scene.lab);
  const isOnPage = useStore((state) => !!state.page || !state.solved || !!state.practice);
  const isInLesson = useStore((state) => !!slideOf(state));
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const isDark = useStore((state) => state.theme === 'dark');
  const picker = useRef<HTMLInputElement>(null);
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <header className={isUnfolded ? 'unfolded' : undefined}>
      <span className="brand">Gauss Lab</span>
      <button className="labelled unfold" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
        {Object.entries(PLACES).find(([name]) => name === current)?.[1].title ?? 'Gauss Lab'}
        <ChevronDown aria-hidden />
      </button>
      <nav aria-label="Labs" onClick={() => setUnfolded(false)}>
        {Object.entries(PLACES).map(([name, { title }]) => (
          <a
            key={name}
            href={`#/${name}`}
            aria-current={name === current ? 'page' : undefined}
            onClick={(event) => {
              if (name !== current || getState().practice) return;
              event.preventDefault();
              if (isInLesson) explore();
            }}
          >
            {title}
          </a>
        ))}
      </nav>
      <div className="tools">
        <IconButton icon={Undo2} title="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} title="Redo" disabled={!canRedo} onClick={redo} />
        <IconButton
          icon={FolderOpen}
          title="Open a model, a scene or a lesson"
          onClick={() => picker.current?.click()}
        />
        <IconButton
          className="rare"
          icon={Download}
          title="Export"
          disabled={isOnPage}
          onClick={() => setState({ dialog: 'export' })}
        />
        <IconButton icon={Share2} title="Share" disabled={isOnPage} onClick={() => setState({ dialog: 'share' })} />
        <IconButton
          className="rare"
          icon={NotebookPen}
          title="Write a lesson"
          disabled={isOnPage}
          onClick={() => setState({ dialog: 'editor' })}
        />
        <IconButton
          className="rare"
          icon={Presentation}
          title="Present"
          disabled={isOnPage}
          onClick={togglePresenting}
        />
        <IconButton
          className="keyboard-only"
          icon={CircleHelp}
          title="Keys"
          disabled={isOnPage}
          onClick={() => setState({ dialog: 'keys' })}
        />
        <IconButton
          className="rare"
          icon={isDark ? Sun : Moon}
          title={isDark ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
        <FilePicker ref={picker} multiple onPick={(files) => void openFiles(files)} />
      </div>
    </header>
  );
}
