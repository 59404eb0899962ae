import { ArrowDown, ArrowUp, Camera, Play, Trash2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { InputError } from '../../core/math/input-error.ts';
import { readJson, writeJson } from '../../formats/json.ts';
import { checkFileSize } from '../../formats/limits.ts';
import { type Lesson, MAX_SLIDES, parseLesson, type Slide } from '../../scene/lesson.ts';
import { isLabName } from '../../scene/schemas.ts';
import { counted } from '../../stage/lab/phrase.ts';
import { Publishing, saveLesson } from '../export/Publishing.tsx';
import { report } from '../state/actions.ts';
import { lessonNamed, onKeptElsewhere } from '../state/lesson-sources.ts';
import { keepLesson, openLesson } from '../state/lessons.ts';
import { getState, sceneWithView, setState } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { FilePicker } from '../ui/FilePicker.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { SlideForm } from './SlideForm.tsx';
import { TextField } from './TextField.tsx';
import { changeOwn, clearedLessons, copyOf, earlier, EMPTY, shelveCleared, UNSTORED } from './writing.ts';
import '../styles/editor.css';

const captured = (): Pick<Slide, 'scene' | 'play'> => ({
  scene: sceneWithView(getState()) as Slide['scene'],
  play: getState().playing,
});

export default function EditorDialog(): ReactElement {
  const [lesson, setLesson] = useState<Lesson>();
  const [chosen, choose] = useState<number>();
  const [error, setError] = useState<string>();
  const [cleared, setCleared] = useState<Lesson[]>([]);
  /** The lesson as it was when its links were asked for. */
  const [published, publish] = useState<Lesson>();
  const picker = useRef<HTMLInputElement>(null);
  const fail = (fault: Error): void => setError(fault.message);
  useEffect(() => {
    const load = (): void => {
      lessonNamed('own').then((own) => setLesson(own ?? EMPTY), fail);
      clearedLessons().then(setCleared, fail);
    };
    load();
    return onKeptElsewhere(load);
  }, []);
  const alert = error && (
    <p className="message error" role="alert">
      {error}
    </p>
  );
  if (!lesson) return <Dialog title="Your lesson">{alert}</Dialog>;

  const { slides } = lesson;
  const warnUnless = (isStored: boolean): void => setError(isStored ? undefined : UNSTORED);
  const change = (changes: Partial<Lesson>, field?: string): void => {
    if ((changes.slides?.length ?? 0) > MAX_SLIDES)
      return setError(`A lesson can have ${MAX_SLIDES} slides. Begin another.`);
    const next = { ...lesson, ...changes };
    setLesson(next);
    void changeOwn(lesson, next, field).then(warnUnless);
  };
  const undo = (): void => {
    const last = earlier.pop()?.lesson ?? lesson;
    setLesson(last);
    void keepLesson('own', last).then(warnUnless);
  };
  /** The lesson that makes way is stored first, so that it can be brought back after a reload. */
  const replaceWith = async (next: Lesson): Promise<void> => {
    const text = writeJson(lesson);
    const others = cleared.filter((each) => each !== next && writeJson(each) !== text);
    const isStored = await shelveCleared([lesson, ...others]);
    // Where the browser will not store it, it is saved as a file.
    if (!isStored && slides.length > 0) saveLesson(lesson);
    choose(undefined);
    change(next);
    setCleared(await clearedLessons());
  };
  const append = (other: Lesson | undefined): void =>
    other && change({ title: lesson.title || other.title, slides: [...slides, ...other.slides.map(copyOf)] });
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
                onClick={() => {
                  change({ slides: slides.with(k, { ...slide, ...captured() }) });
                  // Its form says if the question no longer fits.
                  choose(k);
                }}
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
                onClick={() => {
                  change({ slides: slides.toSpliced(k, 1) });
                  choose(undefined);
                }}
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
        <button onClick={() => void lessonNamed(source, reading?.packed).then(append, fail)}>
          {isLabName(source) ? "Add this lab's slides" : "Add the opened lesson's slides"}
        </button>
        <button onClick={() => picker.current?.click()}>Add slides from a file</button>
        <button disabled={slides.length === 0} onClick={() => saveLesson(lesson)}>
          Save as a file
        </button>
        <button disabled={slides.length === 0} onClick={() => publish(lesson)}>
          Publish
        </button>
        <button disabled={slides.length === 0} onClick={() => void replaceWith(EMPTY).catch(fail)}>
          Start afresh
        </button>
        <button disabled={earlier.length === 0} onClick={undo}>
          Undo the last change
        </button>
        <FilePicker ref={picker} onPick={([file]) => void appendFile(file).catch(fail)} />
      </div>
      {cleared.length > 0 && (
        <div className="buttons">
          {cleared.map((each, k) => (
            <button key={k} onClick={() => void replaceWith(each).catch(fail)}>
              Bring back “{each.title.slice(0, 60) || 'Untitled'}” ({counted(each.slides.length, 'slide')})
            </button>
          ))}
        </div>
      )}
      {published === lesson && <Publishing source="own" lesson={lesson} />}
      {alert}
    </Dialog>
  );
}
