import { type ReactElement, use, useState } from 'react';
import { range } from '../../core/math/lists.ts';
import { codeOf, type Homework, MAX_NAME, MAX_OF_A_KIND } from '../../scene/practice/homework.ts';
import { Toggle } from '../../stage/controls/fields.tsx';
import { Copyable } from '../export/Copyable.tsx';
import { LABS } from '../labs.ts';
import { recall, remember } from '../state/storage.ts';
import { homeworkAt, linkToHomework } from './addresses.ts';
import { loadCatalogue } from './catalogue.ts';
import { NoExamination } from './parts.tsx';
import './practice.css';

const SEED_DIGITS = 6;

/** The form as this tab left it, so that trying the link loses nothing. */
function draft(): Homework {
  try {
    return homeworkAt(recall('sessionStorage', 'homework') ?? '').homework;
  } catch {
    return { title: '', seed: Math.floor(Math.random() * 10 ** SEED_DIGITS), varied: false, sets: [] };
  }
}

function Link({ homework }: { homework: Homework }): ReactElement {
  if (homework.sets.length === 0) return <p>Choose at least one exercise, and the link appears here.</p>;
  const hash = linkToHomework(homework);
  return (
    <>
      <Copyable title="Link for students" text={location.href.split('#')[0] + hash} />
      {['', 'localhost', '127.0.0.1'].includes(location.hostname) && (
        <p className="note">
          This copy runs on your own computer, so students must paste the link onto the page of theirs.
        </p>
      )}
      <p>
        Its code is <strong data-testid="code">{codeOf(homework)}</strong>. Files that answer this homework show the
        same code when you <a href="#/marks">mark them</a>. <a href={hash}>Try it as a student</a>.
      </p>
    </>
  );
}

export default function SetHomeworkPage(): ReactElement {
  const catalogue = use(loadCatalogue());
  const [homework, setHomework] = useState(draft);
  const change = (changes: Partial<Homework>): void => {
    const next = { ...homework, ...changes };
    remember('sessionStorage', 'homework', linkToHomework(next));
    setHomework(next);
  };
  const sets = catalogue.flatMap(([lab, kinds]) =>
    Object.entries(kinds).map(([kind, { title }]) => {
      const count = homework.sets.find((set) => set.lab === lab && set.kind === kind)?.count ?? 0;
      return { lab, kind, title, count };
    }),
  );
  const setCount = (changed: (typeof sets)[number], to: number): void =>
    change({
      sets: sets
        .map((set) => ({ lab: set.lab, kind: set.kind, count: set === changed ? to : set.count }))
        .filter(({ count }) => count > 0),
    });
  return (
    <div className="coursework">
      <p className="lead">Choose how many exercises of each kind. The link holds the whole homework.</p>
      <div className="kinds">
        {catalogue.map(([lab]) => (
          <section key={lab}>
            <h2>{LABS[lab].title}</h2>
            {sets
              .filter((set) => set.lab === lab)
              .map((set) => (
                <label key={set.kind} className="line">
                  {set.title}
                  <select
                    aria-label={`${LABS[lab].title}: ${set.title}`}
                    value={set.count}
                    onChange={({ target }) => setCount(set, target.selectedIndex)}
                  >
                    {range(MAX_OF_A_KIND + 1).map((count) => (
                      <option key={count}>{count}</option>
                    ))}
                  </select>
                </label>
              ))}
          </section>
        ))}
      </div>
      <div className="narrow">
        <h2>The link</h2>
        <label className="line">
          Title
          <input
            value={homework.title}
            maxLength={MAX_NAME}
            onChange={({ target }) => change({ title: target.value })}
          />
        </label>
        <label className="line">
          Seed
          <input
            inputMode="numeric"
            value={homework.seed}
            maxLength={SEED_DIGITS}
            onChange={({ target }) => /^\d*$/.test(target.value) && change({ seed: Number(target.value) })}
          />
        </label>
        <Toggle
          title="Vary the exercises by the student's name"
          value={homework.varied}
          onChange={(varied) => change({ varied })}
        />
        <Link homework={homework} />
        <NoExamination />
      </div>
    </div>
  );
}
