import { cssColour, PALETTES, type Theme } from '../../stage/palette.ts';
import { getState, setState } from './store.ts';

const STORAGE_KEY = 'gauss-lab:theme';

function apply(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [ink, rgb] of Object.entries(PALETTES[theme])) style.setProperty(`--${ink}`, cssColour(rgb));
  style.colorScheme = theme;
  setState({ theme });
}

/** A blocked store only means that the choice is not remembered. */
function withStorage<T>(act: (storage: Storage) => T): T | undefined {
  try {
    return act(localStorage);
  } catch {
    return undefined;
  }
}

export function startTheme(): void {
  const stored = withStorage((storage) => storage.getItem(STORAGE_KEY));
  const preferred = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  apply(stored === 'dark' || stored === 'light' ? stored : preferred);
}

export function toggleTheme(): void {
  const theme = getState().theme === 'light' ? 'dark' : 'light';
  apply(theme);
  withStorage((storage) => storage.setItem(STORAGE_KEY, theme));
}
