import { create } from 'zustand';
import type { Axis } from '../../core/math/axes.ts';
import { countLeading } from '../../core/math/lists.ts';
import type { TablePreview } from '../../formats/model.ts';
import type { Camera, View } from '../../scene/fields.ts';
import type { Lesson, Slide } from '../../scene/lesson.ts';
import type { Scene } from '../../scene/schemas.ts';
import type { Layers } from '../../stage/lab/lab.ts';
import type { Term } from '../../stage/lab/phrase.ts';
import { picturesAlone, type Show } from '../../stage/lab/show.ts';
import type { Riddle } from '../../stage/lab/teaching.ts';
import { isSameSubject, type Subject } from '../../stage/picture/figure.ts';
import { lastOf } from '../../stage/picture/memo.ts';
import type { Theme } from '../../stage/picture/palette.ts';
import type { Dials, Playhead } from '../../stage/picture/picture.ts';
import { staged } from '../lesson/staging.ts';
import { type Solved, termsOf } from '../lesson/terms.ts';
import type { Page } from '../links.ts';
import type { Sitting } from '../practice/sitting.ts';

export interface Reading {
  /** Its name in an address: a built-in lesson's, `own`, `opened`, `sent` or `file`. */
  source: string;
  /** A sent lesson as its address holds it. */
  packed?: string;
  lesson: Lesson;
  index: number;
  /** Whether the slide has been left, to be come back to. */
  exploring: boolean;
}

export interface Quiz {
  riddle: Riddle;
  /** The lab's own wording. */
  ask: string;
  choices: Term[];
  isRevealed: boolean;
  guess?: number;
}

/** The scene and the view at one moment. */
export interface Snapshot extends Pick<State, 'presetId' | 'notices'> {
  /** With its `view`. */
  scene: Scene;
  /** The slide that was showing. */
  slide?: Slide;
}

/** What can be undone and redone to, the nearest last. */
export interface UndoLists {
  past: Snapshot[];
  future: Snapshot[];
}

/** An open exercise. It brings its own functions, so that their code is fetched only with it. */
export interface Practising extends Sitting {
  address: string;
  /** The only fields that an edit may change. */
  free: string[];
  /** The lists to go on with once practice is left. An exercise has its own. */
  outside: UndoLists;
  show: (sitting: Sitting, solved: Solved, layers: Layers, dials: Dials, up?: Axis) => Show;
  choose: (choice: number) => void;
}

export interface State extends UndoLists {
  /** As edited, and without its `view`. It is ahead of `solved` during a solve and after a failed one. */
  scene?: Scene;
  solved?: Solved;
  /** A large model by itself, shown from when it is read until its scene is solved. */
  preview?: Show;
  /** The preset that the scene still is, if any. */
  presetId?: string;

  layers: Layers;
  dials: Dials;
  cameras: Record<string, Camera>;
  up?: Axis;
  hovered?: Subject;
  /** Lit while nothing is pointed at. */
  marked?: Subject;
  theme: Theme;

  /** Infinity keeps the playhead at the end, however long the next result is. */
  time: number;
  /** Picks among steps that share the time. */
  step?: number;
  playing: boolean;
  speed: number;
  /** Whether a handle or the timeline is being dragged. */
  held: boolean;

  /** Inside another page: the pictures and the player alone. */
  embedded: boolean;
  dialog?: 'share' | 'export' | 'keys' | 'editor' | 'columns';
  /** The table that was last opened, for its columns to be chosen again. */
  table?: { file: File; preview: TablePreview };
  /** Shown in place of the lab. */
  page?: Page;
  reading?: Reading;
  quiz?: Quiz;
  practice?: Practising;
  presenting: boolean;
  spotlight: boolean;

  busy?: string;
  error?: string;
  notices: string[];
}

export const useStore = create<State>(() => ({
  past: [],
  future: [],
  layers: {},
  dials: {},
  cameras: {},
  theme: 'light',
  time: 0,
  playing: false,
  speed: 1,
  held: false,
  embedded: false,
  presenting: false,
  spotlight: false,
  notices: [],
}));

export const { getState, setState, subscribe } = useStore;

const buildShow = lastOf((solved: Solved | undefined, layers: Layers, dials: Dials, up?: Axis) =>
  solved?.lab.show({ scene: solved.scene, result: solved.result, layers, dials, up }),
);

const stage = lastOf((show: Show, slide: Slide, solved: Solved) => staged(show, slide, termsOf(solved)));

/** While a question stands, nothing on the page tells the result. */
const conceal = lastOf(({ riddle, choices }: Quiz): Show =>
  picturesAlone(
    riddle.pictures.map((picture) => ({
      ...picture,
      hint: 'Click your answer. Drag to turn the view',
      click: ({ subject }) => (subject?.kind === riddle.kind ? { guess: subject } : undefined),
    })),
    (subject) => choices.filter(({ about }) => isSameSubject(about, subject)),
  ),
);

export const isAsking = ({ quiz, practice }: Pick<State, 'quiz' | 'practice'>): boolean =>
  !!practice || (!!quiz && !quiz.isRevealed);

export const slideOf = ({ reading }: Pick<State, 'reading'>): Slide | undefined =>
  reading?.exploring === false ? reading.lesson.slides[reading.index] : undefined;

export function showOf(
  state: Pick<State, 'solved' | 'layers' | 'dials' | 'up' | 'quiz' | 'reading' | 'practice' | 'preview'>,
): Show | undefined {
  if (state.preview) return state.preview;
  const { solved, layers, dials, up, quiz, practice } = state;
  if (practice && solved) return practice.show(practice, solved, layers, dials, up);
  if (quiz && !quiz.isRevealed) return conceal(quiz);
  const [show, slide] = [buildShow(solved, layers, dials, up), slideOf(state)];
  return show && solved && slide && (slide.views ?? slide.focus) ? stage(show, slide, solved) : show;
}

export function playheadOf(state: State): Playhead {
  const { duration = 0, stepTimes = [] } = showOf(state)?.timeline ?? {};
  const time = Math.min(state.time, duration);
  if (state.step !== undefined && stepTimes[state.step] === time) return { time, step: state.step };
  return { time, step: Math.max(0, countLeading(stepTimes.length, (k) => stepTimes[k] <= time) - 1) };
}

/** The scene together with how it is being looked at. */
export function sceneWithView(state: State): Scene | undefined {
  const { scene, layers, dials, cameras, up, playing, time, step } = state;
  const isPaused = !playing && Number.isFinite(time);
  const view: View = {
    layers,
    dials,
    cameras,
    ...(up && { up }),
    ...(isPaused && { time }),
    ...(isPaused && step !== undefined && { step }),
  };
  return scene && { ...scene, view };
}

export function snapshotOf(state: State): Snapshot | undefined {
  const scene = sceneWithView(state);
  return scene && { scene, presetId: state.presetId, notices: state.notices, slide: slideOf(state) };
}

const UNDO_DEPTH = 200;

/** The history once this state has been left for a new one. */
export function withStep(state: State): UndoLists {
  const left = snapshotOf(state);
  return { past: left ? [...state.past.slice(1 - UNDO_DEPTH), left] : state.past, future: [] };
}

/** Calls back when any of the selected values changes. */
export function watch(select: (state: State) => unknown[], onChange: (state: State) => void): () => void {
  let last = select(getState());
  return subscribe((state) => {
    const next = select(state);
    const hasChanged = next.some((value, k) => value !== last[k]);
    last = next;
    if (hasChanged) onChange(state);
  });
}
