import { type ReactElement, use } from 'react';
import { LABS } from '../labs.ts';
import { linkToSlide } from '../links.ts';
import { ALL_PRESETS } from './all-labs.ts';
import { Syllabus } from './Syllabus.tsx';
import { Thumbnail, WithThumbnails } from './Thumbnail.tsx';

export default function Gallery(): ReactElement {
  return (
    <WithThumbnails>
      <Syllabus />
      <h2>The presets</h2>
      <p className="lead">
        Six labs, with their ordinary cases, their degenerate ones, and those that defeat the obvious method. See also{' '}
        <a href="#/connections">how the six connect</a>.
      </p>
      {[...use(ALL_PRESETS)].map(([name, presets]) => (
        <section key={name}>
          <h2>{LABS[name].title}</h2>
          <p className="lead">
            {LABS[name].question} ({LABS[name].paper}.) <a href={linkToSlide(name)}>Take the lesson</a>.
          </p>
          <div className="cards">
            {presets.map(({ id, title, scene }) => (
              <a key={id} href={`#/${name}?preset=${id}`}>
                <Thumbnail scene={scene} />
                {title}
              </a>
            ))}
          </div>
        </section>
      ))}
    </WithThumbnails>
  );
}
