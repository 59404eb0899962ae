import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import type { Playhead } from '../../stage/picture/picture.ts';
import type { Frames } from './frames.ts';

const FRAME_RATE = 30;

export interface Filming {
  seconds: number;
  /** The playhead at a share of the timeline. */
  playheadAt: (share: number) => Playhead;
  signal: AbortSignal;
  onProgress: (share: number) => void;
}

async function codecFor({ width, height }: HTMLCanvasElement): Promise<VideoCodec> {
  if (!isSecureContext) {
    throw new Error(
      'Browsers encode video only on a secure page, and this one came over plain http. Open it by https or on localhost, or use the offline file from Share.',
    );
  }
  if (typeof VideoEncoder === 'undefined')
    throw new Error('This browser has no video encoder. Use a recent Chrome, Edge, Firefox or Safari.');
  // This starts WebKitGTK's media framework, without which the question below crashes the page.
  document.createElement('video').canPlayType('video/webm');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height });
  if (codec) return codec;
  throw new Error(
    `This browser has no codec for a video of ${width} × ${height} pixels. Choose a smaller size, or another browser.`,
  );
}

/** Draws and encodes every frame in turn, however long each takes. Undefined if it was cancelled. */
export async function film(
  frames: Frames,
  { seconds, playheadAt, signal, onProgress }: Filming,
): Promise<{ video: Blob; extension: string } | undefined> {
  const codec = await codecFor(frames.canvas);
  const format = codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(frames.canvas, { codec, bitrate: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  await output.start();
  const count = Math.max(2, Math.round(seconds * FRAME_RATE));
  for (let frame = 0; frame < count; frame++) {
    if (signal.aborted) return void (await output.cancel());
    frames.draw(playheadAt(frame / (count - 1)));
    await source.add(frame / FRAME_RATE, 1 / FRAME_RATE);
    onProgress((frame + 1) / count);
    // Lets the page show the progress and hear a cancel.
    await new Promise((resolve) => setTimeout(resolve));
  }
  await output.finalize();
  return {
    video: new Blob([output.target.buffer as ArrayBuffer], { type: format.mimeType }),
    extension: format.fileExtension,
  };
}
