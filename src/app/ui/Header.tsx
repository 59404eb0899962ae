import {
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
import { type ReactElement, useRef } from 'react';
import { LABS } from '../labs.ts';
import { openFiles } from '../state/files.ts';
import { explore } from '../state/lessons.ts';
import { togglePresenting } from '../state/presenting.ts';
import { setState, slideOf, useStore } from '../state/store.ts';
import { toggleTheme } from '../state/theme.ts';
import { redo, undo } from '../state/undo.ts';
import { FilePicker } from './FilePicker.tsx';
import { IconButton } from './IconButton.tsx';

export function Header(): ReactElement {
  const current = useStore((state) => state.page ?? state.solved?.scene.lab);
  const isOnPage = useStore((state) => !!state.page || !state.solved);
  const isInLesson = useStore((state) => !!slideOf(state));
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const isDark = useStore((state) => state.theme === 'dark');
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header>
      <span className="brand">Gauss Lab</span>
      <nav aria-label="Labs">
        {Object.entries({ ...LABS, gallery: { title: 'Gallery' } }).map(([name, { title }]) => (
          <a
            key={name}
            href={`#/${name}`}
            aria-current={name === current ? 'page' : undefined}
            onClick={(event) => {
              if (name !== current) return;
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
        <IconButton icon={Download} title="Export" disabled={isOnPage} onClick={() => setState({ dialog: 'export' })} />
        <IconButton icon={Share2} title="Share" disabled={isOnPage} onClick={() => setState({ dialog: 'share' })} />
        <IconButton
          icon={NotebookPen}
          title="Write a lesson"
          disabled={isOnPage}
          onClick={() => setState({ dialog: 'editor' })}
        />
        <IconButton icon={Presentation} title="Present" disabled={isOnPage} onClick={togglePresenting} />
        <IconButton
          className="keyboard-only"
          icon={CircleHelp}
          title="Keys"
          disabled={isOnPage}
          onClick={() => setState({ dialog: 'keys' })}
        />
        <IconButton icon={isDark ? Sun : Moon} title={isDark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
        <FilePicker ref={picker} multiple onPick={(files) => void openFiles(files)} />
      </div>
    </header>
  );
}
