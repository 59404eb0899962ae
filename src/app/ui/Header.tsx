import { Download, FolderOpen, Moon, Redo2, Share2, Sun, Undo2 } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import { MODEL_EXTENSIONS } from '../../formats/extensions.ts';
import { LABS } from '../labs.ts';
import { redo, undo } from '../state/actions.ts';
import { openFiles } from '../state/files.ts';
import { setState, useStore } from '../state/store.ts';
import { toggleTheme } from '../state/theme.ts';
import { IconButton } from './IconButton.tsx';

export function Header(): ReactElement {
  const current = useStore((state) => state.solved?.scene.lab);
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const isDark = useStore((state) => state.theme === 'dark');
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header>
      <span className="brand">Gauss Lab</span>
      <nav aria-label="Labs">
        {Object.entries(LABS).map(([name, { title }]) => (
          <a
            key={name}
            href={`#/${name}`}
            aria-current={name === current ? 'page' : undefined}
            onClick={(event) => name === current && event.preventDefault()}
          >
            {title}
          </a>
        ))}
      </nav>
      <div className="tools">
        <IconButton icon={Undo2} title="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} title="Redo" disabled={!canRedo} onClick={redo} />
        <IconButton icon={FolderOpen} title="Open a model or a scene" onClick={() => picker.current?.click()} />
        <IconButton icon={Download} title="Export" onClick={() => setState({ dialog: 'export' })} />
        <IconButton icon={Share2} title="Share" onClick={() => setState({ dialog: 'share' })} />
        <IconButton icon={isDark ? Sun : Moon} title={isDark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme} />
        <input
          ref={picker}
          type="file"
          hidden
          multiple
          accept={[...MODEL_EXTENSIONS, 'json', 'bin'].map((extension) => `.${extension}`).join()}
          onChange={({ target }) => {
            void openFiles([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </div>
    </header>
  );
}
