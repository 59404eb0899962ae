import { type ReactElement, useState } from 'react';
import { count } from '../../stage/lab/phrase.ts';
import { isLessonName } from '../course/lessons.ts';
import { LABS } from '../labs.ts';
import { linkTo, slideAt } from '../links.ts';
import { getState, sceneWithView } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Copyable } from './Copyable.tsx';
import { saveScene } from './download.ts';

/** Many mail and chat programs cut a longer address. */
const SAFE_LENGTH = 8000;

export default function ShareDialog(): ReactElement {
  const [{ link, title }] = useState(() => {
    const scene = sceneWithView(getState());
    const hash = scene && linkTo(scene);
    return { link: hash && location.href.split('#')[0] + hash, title: scene && LABS[scene.lab].title };
  });
  const slideLink = isLessonName(slideAt(location.hash)?.source) && location.href;
  const isLocal = ['', 'localhost', '127.0.0.1'].includes(location.hostname);
  const embedded = `${link}&embed`.replaceAll('&', '&amp;').replaceAll('"', '%22');
  return (
    <Dialog title="Share">
      {link ? (
        <>
          <Copyable title="Link" text={link} />
          <p className="note">
            It holds the scene, the cameras, the layers and the step.
            {isLocal && ' This copy runs on your own computer, so others must paste the link onto the page of theirs.'}
            {link.length > SAFE_LENGTH &&
              ` At ${count(link.length)} characters, some programs may cut it; a scene file is safer.`}
          </p>
          <Copyable
            title="Code to embed"
            text={`<iframe src="${embedded}" title="Gauss Lab: ${title}" width="960" height="600" allowfullscreen></iframe>`}
          />
        </>
      ) : (
        <p>The model is too large for a link. Send the scene as a file, which opens when it is dropped on the page.</p>
      )}
      {slideLink && <Copyable title="Link to this slide" text={slideLink} />}
      <h3>Files</h3>
      <div className="buttons">
        <button onClick={saveScene}>Save the scene</button>
        {import.meta.env.MODE !== 'single' && (
          <a className="button" href="gauss-lab.html" download>
            The whole app in one file, for use offline
          </a>
        )}
      </div>
    </Dialog>
  );
}
