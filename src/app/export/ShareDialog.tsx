import { type ReactElement, useState } from 'react';
import { escaped } from '../../stage/drawing/print/markup.ts';
import { isLessonName } from '../course/lessons.ts';
import { LABS } from '../labs.ts';
import { addressOfSlide, linkTo, linkToSlide, packedForLink } from '../links.ts';
import { getState, type Reading, sceneWithView, slideOf } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { addressOf, Copyable, CopyableLink } from './Copyable.tsx';
import { saveScene } from './download.ts';
import { Publishing } from './Publishing.tsx';

interface Shared {
  hash: string;
  embedHash: string;
  title: string;
  holds: string;
}

function sharedScene(): Shared | undefined {
  const scene = sceneWithView(getState());
  const hash = scene && linkTo(scene);
  if (!scene || !hash) return undefined;
  const holds = 'It holds the scene, the cameras, the layers and the step.';
  return { hash, embedHash: `${hash}&embed`, title: LABS[scene.lab].title, holds };
}

/** A slide that is not built in travels as a lesson of one slide. */
function sharedSlide({ source, lesson, index }: Reading): Shared | undefined {
  const slide = lesson.slides[index];
  const packed = isLessonName(source) ? undefined : packedForLink({ ...lesson, slides: [slide] });
  if (!packed && !isLessonName(source)) return undefined;
  const [from, address] = packed ? ['sent', '1'] : [source, addressOfSlide(source, lesson, index)];
  return {
    hash: linkToSlide(from, address, { packed }),
    embedHash: linkToSlide(from, address, { packed, embed: true }),
    title: slide.title || lesson.title,
    holds: 'It opens this slide as it was written, with its text, and with any answer hidden.',
  };
}

const frameOf = ({ embedHash, title }: Shared): string =>
  `<iframe src="${addressOf(embedHash).replaceAll('&', '&amp;').replaceAll('"', '%22')}" title="Gauss Lab: ${escaped(title)}" width="960" height="600" allowfullscreen></iframe>`;

export default function ShareDialog(): ReactElement {
  const [{ reading, scene, shared }] = useState(() => {
    const reading = slideOf(getState()) && getState().reading;
    const scene = sharedScene();
    return { reading, scene, shared: reading ? sharedSlide(reading) : scene };
  });
  return (
    <Dialog title="Share">
      {shared ? (
        <>
          <CopyableLink title="Link" hash={shared.hash} holds={shared.holds} />
          <Copyable title="Code to embed" text={frameOf(shared)} />
        </>
      ) : (
        <p>The model is too large for a link. Send the scene as a file, which opens when it is dropped on the page.</p>
      )}
      {reading && <Publishing {...reading} />}
      {reading && scene && <Copyable title="Link to the scene alone, as it is now" text={addressOf(scene.hash)} />}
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
