import { type ReactElement, useEffect, useState } from 'react';
import type { Slide } from '../../scene/lesson.ts';
import type { Scene } from '../../scene/schemas.ts';
import { report } from '../state/actions.ts';
import { lessonNamed } from '../state/lesson-sources.ts';
import { changedScenes, goToSlide } from '../state/lessons.ts';
import { getState, type Reading, sceneWithView, setState, slideOf, type State, subscribe } from '../state/store.ts';
import { changeOwn, UNSTORED } from './writing.ts';

const PARTS = ['solved', 'cameras', 'layers', 'dials', 'up'] as const;

/** A slide that asks or plays moves the playhead itself, so it keeps the moment that it was written with. */
function sceneNow(state: State, { question, play, scene: written }: Slide): Scene {
  const scene = sceneWithView({ ...state, scene: state.solved?.scene }) as Scene;
  if (!question && !play) return scene;
  return { ...scene, view: { ...scene.view, time: written.view?.time, step: written.view?.step } };
}

async function keepChange(reading: Reading): Promise<void> {
  const { index } = reading;
  const slide = reading.lesson.slides[index];
  const changed = { ...slide, scene: sceneNow(getState(), slide) };
  const before = (await lessonNamed('own')) ?? reading.lesson;
  // If another tab has rewritten the lesson, the slide goes in beside what is there now.
  const lesson = { ...before, slides: before.slides.toSpliced(index, before === reading.lesson ? 1 : 0, changed) };
  changedScenes.delete(slide.scene);
  setState({ reading: { ...reading, lesson, index: lesson.slides.indexOf(changed) } });
  const isStored = await changeOwn(before, lesson);
  if (isStored) goToSlide(lesson.slides.indexOf(changed));
  else report(UNSTORED);
}

/** Notes what is changed on a slide of one's own, and offers to write it into the lesson. */
export function Changes({ reading }: { reading: Reading }): ReactElement | null {
  const slide = reading.lesson.slides[reading.index];
  const [, setLastChanged] = useState<Reading>();
  useEffect(
    () =>
      subscribe((state, before) => {
        // Opening a slide makes a new reading, and is no change.
        if (state.reading !== before.reading || slideOf(state) !== slide) return;
        if (PARTS.every((part) => state[part] === before[part])) return;
        changedScenes.set(slide.scene, sceneNow(state, slide));
        setLastChanged(state.reading);
      }),
    [slide],
  );
  if (!changedScenes.has(slide.scene)) return null;
  const discard = (): void => {
    changedScenes.delete(slide.scene);
    goToSlide(reading.index);
  };
  return (
    <div className="buttons changes">
      <span>You have changed this slide.</span>
      <button onClick={() => void keepChange(reading).catch(report)}>Keep</button>
      <button onClick={discard}>Discard</button>
    </div>
  );
}
