import { createRoot } from 'react-dom/client';
import { startTakingFiles } from './state/files.ts';
import { startInput } from './state/input.ts';
import { startPlayer } from './state/player.ts';
import { startPresenting } from './state/presenting.ts';
import { startRouting } from './state/routing.ts';
import { startTheme } from './state/theme.ts';
import './styles/index.css';
import { App } from './ui/App.tsx';

startTheme();
startPlayer();
startPresenting();
startInput();
startTakingFiles();
startRouting();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
