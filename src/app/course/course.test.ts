import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { isLabName } from '../../scene/schemas.ts';
import { definedAt, linksIn, piecesOf } from '../lesson/markup.ts';
import { pageAt, slideAt } from '../links.ts';
import { loadCourse, textsOf } from './course.ts';
import { LESSONS } from './lessons.ts';
import { referenceNamed, REFERENCES } from './references.ts';

const { lessons, glossary } = await loadCourse();
const definitions = (await Promise.all(Object.values(LESSONS).map((load) => load()))).flatMap((each) => each.GLOSSARY);

const RELEASED_SLIDES = { extreme: 10, voronoi: 10, hull: 11, visibility: 10, geodesic: 10, translation: 10 };

const repeated = (list) => list.filter((each, k) => list.indexOf(each) !== k);

function resolves(href) {
  const [word, slide] = [definedAt(href), slideAt(href)];
  if (word) return glossary.has(word);
  if (slide) {
    const slides = lessons.find(({ name }) => name === slide.source)?.lesson.slides ?? [];
    return slides.some(({ id }) => !slide.address || id === slide.address);
  }
  if (href.startsWith('#/references/')) return !!referenceNamed(href.split('/')[2]);
  const [first, second] = href.slice(2).split(/[/?]/);
  return !href.startsWith('#') || !!pageAt(href) || isLabName(first === 'practice' ? second : first);
}

describe.each(lessons)('the lesson on $name', ({ name, lesson: { slides } }) => {
  it('gives each slide an address of its own, and keeps the released ones', () => {
    const ids = slides.map(({ id }) => id);
    expect(ids).not.toContain(undefined);
    expect(repeated(ids)).toEqual([]);
    const released = Array.from({ length: RELEASED_SLIDES[name] ?? 0 }, (_, k) => String(k + 1));
    expect(released.filter((id) => !ids.includes(id))).toEqual([]);
  });

  it('links and cites only what there is', () => {
    const links = slides.flatMap(textsOf).flatMap(linksIn);
    expect(links.filter((href) => !resolves(href))).toEqual([]);
    expect(slides.flatMap(({ cites = [] }) => cites).filter((id) => !referenceNamed(id))).toEqual([]);
  });
});

it('defines each word, and lists each reference, once', () => {
  expect(repeated(definitions.map(({ id }) => id))).toEqual([]);
  expect(repeated(definitions.map(({ term }) => term.toLowerCase()))).toEqual([]);
  expect(repeated(REFERENCES.map(({ id }) => id))).toEqual([]);
});

it('writes meanings that stand without a scene', () => {
  const pieces = definitions.flatMap(({ meaning }) => piecesOf(meaning));
  expect(pieces.filter(({ href, name }) => name || (href && !resolves(href)))).toEqual([]);
  for (const { tex, display } of pieces) if (tex) katex.renderToString(tex, { displayMode: display });
});
