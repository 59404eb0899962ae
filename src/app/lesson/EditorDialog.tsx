import { ArrowDown, ArrowUp, Camera, Play, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { InputError } from '../../core/math/input-error.ts';
import { readJson } from '../../formats/json.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { type Lesson, LESSON_VERSION, MAX_SLIDES, parseLesson, type Slide } from '../../scene/lesson.ts';
import { download } from '../export/download.ts';
import { report } from '../state/actions.ts';
import { keepLesson, lessonNamed, onKeptElsewhere, openLesson } from '../state/lessons.ts';
import { getState, sceneWithView, setState } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { FilePicker } from '../ui/FilePicker.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { SlideForm, TextField } from './SlideForm.tsx';

const EMPTY: Lesson = { version: LESSON_VERSION, title: '', slides: [] };

/** The lesson before each change, with a run of typing as one. It outlasts the dialog. */
const earlier: { lesson: Lesson; field?: string }[] = [];

const captured = (): Pick<Slide, 'scene' | 'play'> => ({
  scene: sceneWithView(getState()) as Slide['scene'],
  play: getState().playing,
});

export default function EditorDialog(): ReactElement {
  const [lesson, setLesson] = useState<Lesson>();
  const [chosen, choose] = useState<number>();
  const [error, setError] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const fail = (fault: Error): void => setError(fault.message);
  useEffect(() => {
    const load = (): void => void lessonNamed('own').then((own) => setLesson(own ?? EMPTY), fail);
    load();
    return onKeptElsewhere(() => {
      earlier.length = 0;
      load();
    });
  }, []);
  const alert = error && (
    <p className="message error" role="alert">
      {error}
    </p>
  );
  if (!lesson) return <Dialog title="Your lesson">{alert}</Dialog>;

  const { slides } = lesson;
  const keep = (next: Lesson): void => {
    setLesson(next);
    void keepLesson('own', next).then((isStored) =>
      setError(isStored ? undefined : 'This browser would not store the lesson. Save it as a file before you leave.'),
    );
  };
  const change = (changes: Partial<Lesson>, field?: string): void => {
    if ((changes.slides?.length ?? 0) > MAX_SLIDES)
      return setError(`A lesson can have ${MAX_SLIDES} slides. Begin another.`);
    if (!field || earlier.at(-1)?.field !== field) earlier.push({ lesson, field });
    keep({ ...lesson, ...changes });
  };
  const append = (other: Lesson | undefined): void =>
    other && change({ title: lesson.title || other.title, slides: [...slides, ...other.slides] });
  const appendFile = async (file: File): Promise<void> => {
    checkFileSize(file.size);
    const warnings: string[] = [];
    append(parseLesson(readJson(new Uint8Array(await file.arrayBuffer()), warnings)));
    for (const warning of warnings) report(new InputError(warning), file.name);
  };
  const move = (from: number, to: number): void => {
    change({ slides: slides.with(from, slides[to]).with(to, slides[from]) });
    choose(to);
  };
  const present = (index: number): void => {
    setState({ dialog: undefined });
    openLesson('own', index).catch(report);
  };
  const { reading, solved } = getState();
  const source = reading && reading.source !== 'own' ? reading.source : (solved?.scene.lab ?? '');

  return (
    <Dialog title="Your lesson">
      <TextField title="Name" value={lesson.title} onChange={(title) => change({ title }, 'name')} />
      {slides.length === 0 && (
        <p className="note">
          Set up the scene, its cameras, layers and step, and capture it. Close this window to set up the next.
        </p>
      )}
      <ol className="slide-list">
        {slides.map((slide, k) => (
          <li key={k}>
            <div>
              <button
                className="name"
                aria-expanded={k === chosen}
                onClick={() => choose(k === chosen ? undefined : k)}
              >
                {k + 1}. {slide.title || 'Untitled'}
              </button>
              <IconButton icon={Play} title={`Show slide ${k + 1}`} onClick={() => present(k)} />
              <IconButton
                icon={Camera}
                title={`Give slide ${k + 1} the current view`}
                onClick={() => change({ slides: slides.with(k, { ...slide, ...captured() }) })}
              />
              <IconButton
                icon={ArrowUp}
                title={`Move slide ${k + 1} up`}
                disabled={k === 0}
                onClick={() => move(k, k - 1)}
              />
              <IconButton
                icon={ArrowDown}
                title={`Move slide ${k + 1} down`}
                disabled={k === slides.length - 1}
                onClick={() => move(k, k + 1)}
              />
              <IconButton
                icon={Trash2}
                title={`Delete slide ${k + 1}`}
                onClick={() => change({ slides: slides.toSpliced(k, 1) })}
              />
            </div>
            {k === chosen && (
              <SlideForm
                slide={slide}
                onChange={(changes) =>
                  change({ slides: slides.with(k, { ...slide, ...changes }) }, `${k} ${Object.keys(changes)}`)
                }
              />
            )}
          </li>
        ))}
      </ol>
      <div className="buttons">
        <button
          className="primary"
          onClick={() => {
            change({ slides: [...slides, { title: '', text: '', ...captured() }] });
            choose(slides.length);
          }}
        >
          Capture the current view
        </button>
        <button onClick={() => void lessonNamed(source).then(append, fail)}>
          {source === 'opened' ? "Add the opened lesson's slides" : "Add this lab's slides"}
        </button>
        <button onClick={() => picker.current?.click()}>Add slides from a file</button>
        <button
          disabled={slides.length === 0}
          onClick={() =>
            download(
              `${lesson.title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80) || 'lesson'}.json`,
              `${JSON.stringify(lesson)}\n`,
            )
          }
        >
          Save as a file
        </button>
        <button disabled={slides.length === 0} onClick={() => change(EMPTY)}>
          Start afresh
        </button>
        <button disabled={earlier.length === 0} onClick={() => keep(earlier.pop()?.lesson ?? lesson)}>
          Undo the last change
        </button>
        <FilePicker ref={picker} onPick={([file]) => void appendFile(file).catch(fail)} />
      </div>
      {alert}
    </Dialog>
  );
}
