import { cssColour, PALETTES, type Theme } from '../../stage/picture/palette.ts';
import { recall, remember } from './storage.ts';
import { getState, setState } from './store.ts';

function apply(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [ink, rgb] of Object.entries(PALETTES[theme])) style.setProperty(`--${ink}`, cssColour(rgb));
  style.colorScheme = theme;
  setState({ theme });
}

export function startTheme(): void {
  const stored = recall('localStorage', 'theme');
  const preferred = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  apply(stored === 'dark' || stored === 'light' ? stored : preferred);
}

export function toggleTheme(): void {
  const theme = getState().theme === 'light' ? 'dark' : 'light';
  apply(theme);
  remember('localStorage', 'theme', theme);
}
