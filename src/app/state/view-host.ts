import type { ViewHost } from '../../stage/handling/host.ts';
import { isSameSubject, type Subject } from '../../stage/picture/figure.ts';
import { homeCamera } from '../../stage/picture/lens.ts';
import { edit, setDials } from './actions.ts';
import { reveal } from './lessons.ts';
import { getState, playheadOf, setState, showOf, watch } from './store.ts';

const PRESENTING_EMPHASIS = 1.4;

export function hover(subject: Subject | undefined): void {
  if (!isSameSubject(subject, getState().hovered)) setState({ hovered: subject });
}

export function hostFor(id: string): ViewHost {
  return {
    read() {
      const state = getState();
      const picture = showOf(state)?.pictures.find((each) => each.id === id);
      if (!picture) return undefined;
      const { hovered, marked, theme, presenting } = state;
      return {
        picture,
        playhead: playheadOf(state),
        camera: state.cameras[id] ?? homeCamera(picture),
        hovered: hovered ?? marked,
        theme,
        emphasis: presenting ? PRESENTING_EMPHASIS : 1,
      };
    },
    subscribe: (onChange) =>
      watch(
        (state) => [
          showOf(state),
          state.time,
          state.step,
          state.cameras[id],
          state.hovered,
          state.marked,
          state.theme,
          state.presenting,
        ],
        onChange,
      ),
    setCamera: (camera) => setState(({ cameras }) => ({ cameras: { ...cameras, [id]: camera } })),
    hold: (held) => setState({ held }),
    hover,
    edit,
    setDials,
    guess(subject) {
      const { practice } = getState();
      if (practice) practice.choose(subject.id);
      else reveal(subject);
    },
  };
}
