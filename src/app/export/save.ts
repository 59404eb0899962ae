import type { DataFormat } from '../../scene/exports.ts';
import { stillOf } from '../../stage/drawing/print/still.ts';
import { svgOf } from '../../stage/drawing/print/svg.ts';
import type { Report, Show } from '../../stage/lab/show.ts';
import { Lens } from '../../stage/picture/lens.ts';
import type { Picture } from '../../stage/picture/picture.ts';
import { client } from '../state/solver.ts';
import { getState, playheadOf, showOf } from '../state/store.ts';
import { download } from './download.ts';
import { type FrameOptions, Frames, stillAt } from './frames.ts';
import { reportHtml } from './report.ts';
import type { Filming } from './video.ts';

const nameFor = (pictures: readonly Picture[]): string =>
  [getState().solved?.scene.lab, ...(pictures.length === 1 ? [pictures[0].id] : [])].join('-');

async function withFrames(options: FrameOptions, work: (frames: Frames, show: Show) => Promise<void>): Promise<void> {
  const state = getState();
  const show = showOf(state) as Show;
  const frames = new Frames(show, state, options);
  await work(frames, show).finally(() => frames.dispose());
}

export const savePng = (options: FrameOptions): Promise<void> =>
  withFrames(options, async (frames) => {
    frames.draw(playheadOf(getState()));
    const png = await new Promise<Blob | null>((resolve) => frames.canvas.toBlob(resolve));
    if (!png) throw new Error('This device cannot save a picture so large. Choose a smaller size.');
    download(`${nameFor(options.pictures)}.png`, png);
  });

export function saveVideo(options: FrameOptions, filming: Omit<Filming, 'playheadAt'>): Promise<void> {
  const state = getState();
  // Encoders need even sides.
  const [width, height] = [options.width, options.height].map((side) => side + (side % 2));
  return withFrames({ ...options, width, height, transparent: false }, async (frames, { timeline }) => {
    const { film } = await import('./video.ts');
    const made = await film(frames, {
      ...filming,
      playheadAt: (share) => playheadOf({ ...state, time: share * timeline.duration, step: undefined }),
    });
    if (made) download(nameFor(options.pictures) + made.extension, made.video);
  });
}

const SVG_SIDE = 720;

export function saveSvg(picture: Picture, transparent: boolean): void {
  const state = getState();
  const still = stillAt(picture, playheadOf(state), state, SVG_SIDE, SVG_SIDE);
  download(`${nameFor([picture])}.svg`, svgOf(still, { title: picture.title, theme: state.theme, transparent }));
}

/** 210 by 279 mm, which fits both A4 and Letter. */
export function savePrintout({ title, draw }: NonNullable<Show['printout']>): void {
  const lens = new Lens({ from: [0, 0, 1], zoom: 1, target: [0, -0.08, 0] }, { content: 1.055 }, 840, 1116, 0.7);
  download(
    `${nameFor([])}-net.svg`,
    svgOf(stillOf(draw(), lens), { title, theme: 'light', transparent: true, millimetres: 210 }),
  );
}

/** On paper the theme is light, and the picture is the one that the report is about. */
export function reportPage(make: () => Report): string {
  const state = getState();
  const show = showOf(state) as Show;
  const report = make();
  const options = { pictures: show.pictures.slice(0, 2), width: 1600, height: 800, transparent: false, caption: false };
  const frames = new Frames(show, { ...state, theme: 'light' }, options);
  try {
    frames.draw(playheadOf({ ...state, time: report.time ?? Infinity, step: undefined }));
    return reportHtml(report, frames.canvas.toDataURL());
  } finally {
    frames.dispose();
  }
}

export const saveReport = (make: () => Report): void => download(`${nameFor([])}-report.html`, reportPage(make));

export async function saveData(format: DataFormat): Promise<void> {
  const scene = getState().solved?.scene;
  const file = scene && (await client.write(scene, format));
  if (file) download(`${scene.lab}-${format}`, file);
}
