import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { parseLesson } from '../../scene/lesson.ts';
import { solverOf } from '../../scene/solve.ts';
import { Workspace } from '../../scene/solver.ts';
import { highlight } from '../../stage/drawing/highlight.ts';
import { subjectNamedBy } from '../../stage/lab/phrase.ts';
import { flattenFigure } from '../../stage/picture/figure.ts';
import { LESSONS } from '../course/lessons.ts';
import { loadLab } from '../labs.ts';
import { piecesOf } from './markup.ts';
import { staged } from './staging.ts';
import { termsOf } from './terms.ts';

const lessons = await Promise.all(
  Object.entries(LESSONS).map(async ([name, load]) => [name, parseLesson((await load()).LESSON)]),
);

describe.each(lessons)('the lesson on %s', (_, lesson) => {
  it('has 6 to 24 slides and two questions, and survives a file', () => {
    expect(lesson.slides.length).toBeGreaterThanOrEqual(6);
    expect(lesson.slides.length).toBeLessThanOrEqual(24);
    expect(lesson.slides.filter(({ question }) => question).length).toBeGreaterThanOrEqual(2);
    expect(JSON.stringify(parseLesson(JSON.parse(JSON.stringify(lesson))))).toBe(JSON.stringify(lesson));
  });

  it.each(lesson.slides)('lights every term of $title, and can ask its question', async (slide) => {
    const { scene, text, formula = '', question, play, views = [], focus = [] } = slide;
    const lab = await loadLab(scene.lab);
    const result = solverOf(scene.lab).analyse(scene, new Workspace(true));
    const layers = { ...Object.fromEntries(lab.layers.map(({ id, on }) => [id, on])), ...scene.view.layers };
    const showing = { scene, result, layers, dials: { ...lab.dials, ...scene.view.dials } };
    const terms = termsOf({ lab, scene, result });
    const { pictures, timeline } = staged(lab.show(showing), slide, terms);
    expect(pictures.map(({ id }) => id)).toEqual(expect.arrayContaining(views));
    const time = scene.view.time ?? (timeline.kind === 'motion' ? 0 : timeline.duration);
    const playhead = { time, step: scene.view.step ?? timeline.stepTimes.findLastIndex((at) => at <= time) };
    const playheads = [
      playhead,
      ...(play ? timeline.stepTimes.slice(0, 9).map((at, step) => ({ time: at, step })) : []),
    ];
    const figures = playheads.flatMap((each) => pictures.map((picture) => flattenFigure(picture.draw(each))));

    const pieces = piecesOf([text, question?.ask, question?.reveal].join('\n\n'));
    const names = [
      ...focus,
      ...pieces.flatMap((piece) => piece.name ?? []),
      ...[...formula.matchAll(/\\term\{(\w+)/g)].map((match) => match[1]),
    ];
    const isLit = (word) =>
      terms.has(word) && figures.some((figure) => highlight(figure, subjectNamedBy(terms.get(word))).length > 0);
    expect(names.filter((word) => !isLit(word))).toEqual([]);
    for (const { tex, display } of [{ tex: formula }, ...pieces.filter((piece) => piece.tex)])
      katex.renderToString(tex, { displayMode: display, macros: { '\\term': '{#1#2}' } });

    if (!question) return;
    const { kind, right, pictures: asked } = lab.teaching.riddles[question.riddle].pose(showing, playhead);
    const choices = lab.teaching.things(showing).filter(({ about }) => about.kind === kind);
    expect(right.length).toBeGreaterThan(0);
    expect(right.length).toBeLessThanOrEqual(choices.length / 2);
    expect(highlight(flattenFigure(asked[0].draw(playhead)), { kind, id: right[0] })).not.toEqual([]);
  });
});

it.each([
  [{ version: 2, slides: [] }, /version is 2/],
  [{ version: 1, slides: [{ titel: '', scene: {} }] }, /slides\[0\] has the unknown field "titel"/],
  [{ version: 1, slides: [{ scene: { version: 1, lab: 'hull', points: [] } }] }, /^Slide 1: points is empty/],
])('names the fault in %j', (lesson, message) => expect(() => parseLesson(lesson)).toThrow(message));
