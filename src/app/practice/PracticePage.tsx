import { type ReactElement, use } from 'react';
import { LABS } from '../labs.ts';
import { linkToExercise } from './addresses.ts';
import { loadCatalogue } from './catalogue.ts';
import './practice.css';
import { finishedCountOf } from './progress.ts';

export default function PracticePage(): ReactElement {
  return (
    <div className="coursework">
      <p className="lead">
        Make an algorithm's next move, or drag until something holds. Each kind has endless exercises, and your progress
        stays in this browser.
      </p>
      <div className="kinds">
        {use(loadCatalogue()).map(([lab, kinds]) => (
          <section key={lab}>
            <h2>{LABS[lab].title}</h2>
            {Object.entries(kinds).map(([kind, { title }]) => {
              const finished = finishedCountOf({ lab, kind });
              return (
                <p key={kind} className="line">
                  <a href={linkToExercise({ lab, kind })}>{title}</a>
                  {finished > 0 && <small>{finished} finished</small>}
                </p>
              );
            })}
          </section>
        ))}
      </div>
      <h2>For lecturers</h2>
      <p>
        <a href="#/set-homework">Set homework</a> as a link, and <a href="#/marks">mark the files</a> that students hand
        in.
      </p>
    </div>
  );
}
