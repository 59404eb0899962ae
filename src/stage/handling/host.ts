import type { Camera } from '../../scene/fields.ts';
import type { Patch, Subject } from '../picture/figure.ts';
import type { Theme } from '../picture/palette.ts';
import type { Dials, Picture, Playhead } from '../picture/picture.ts';

/** What one view shows at this moment. */
export interface ViewState {
  picture: Picture;
  playhead: Playhead;
  camera: Camera;
  hovered?: Subject;
  theme: Theme;
  /** Thickens lines and enlarges labels. */
  emphasis: number;
}

/** The app, as one view sees it. The view reads it on each frame, so React has no part in playback. */
export interface ViewHost {
  read(): ViewState | undefined;
  /** Calls back whenever `read` would give something new, and returns the way to stop. */
  subscribe(onChange: () => void): () => void;
  setCamera(camera: Camera): void;
  hover(subject: Subject | undefined): void;
  /** Playback waits while an input is held. */
  hold(isHeld: boolean): void;
  edit(patch: Patch, dials?: Dials): void;
  setDials(dials: Dials): void;
  /** Answers a lesson's question. */
  guess(subject: Subject): void;
}
