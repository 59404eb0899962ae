import { solve } from '../src/scene/solve.ts';
import { expect, test } from './lab-page.ts';

const CUBE = { lab: 'extreme', shape: { preset: 'cube' }, rotations: [[1, 2, 3]], view: { time: 0.5 } };

async function setSize(lab, values) {
  for (const [name, value] of Object.entries(values)) {
    await lab.control(name).fill(String(value));
    await lab.control(name).press('Enter');
  }
}

/** Decodes a picture in the browser: its size, the alpha of its corner, and itself as a PNG. */
const decode = (page, type, bytes) =>
  page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const { width, height } = image;
      const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
      context.drawImage(image, 0, 0);
      return {
        width,
        height,
        alpha: context.getImageData(0, 0, 1, 1).data[3],
        png: context.canvas.toDataURL().split(',')[1],
      };
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  );

test('a PNG has the chosen size, its labels, and a clear background if asked', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.button('Export').click();
  await setSize(lab, { Width: 1201, Height: 560 });
  await lab.control('With the sentence').check();
  const all = await lab.saved('Save PNG');
  expect(await decode(page, 'image/png', all.bytes)).toMatchObject({ width: 1201, height: 560, alpha: 255 });
  expect(all.bytes).toMatchSnapshot('export.png', { maxDiffPixels: 10, threshold: 0.05 });

  await lab.control('View').selectOption('sphere');
  await lab.control('Transparent (PNG and SVG)').check();
  const sphere = await lab.saved('Save PNG');
  expect([sphere.name, (await decode(page, 'image/png', sphere.bytes)).alpha]).toEqual(['extreme-sphere.png', 0]);
});

test('an SVG is paths and text', async ({ lab, page }) => {
  await lab.open('#/voronoi');
  for (const [hash, button, name, text] of [
    ['#/extreme?preset=lemma-fails', /^The Gauss sphere/, 'sphere', '>nH(t)</text>'],
    ['#/geodesic?preset=images', /^Face F5/, 'face', '>p'],
    ['#/geodesic?preset=dodecahedron', 'Net to print and fold', 'net', 'width="210mm"'],
  ]) {
    await lab.switchTo(hash);
    await lab.button('First step').click();
    await lab.button('Last step').click();
    await lab.button('Export').click();
    const svg = await lab.saved(button);
    expect(svg.text).toContain(text);
    expect(svg.text).not.toMatch(/<image|NaN/);
    const { png } = await decode(page, 'image/svg+xml', svg.bytes);
    expect(Buffer.from(png, 'base64')).toMatchSnapshot(`svg-${name}.png`, { maxDiffPixels: 10, threshold: 0.05 });
    await page.keyboard.press('Escape');
  }
});

test('a video runs through the timeline, and can be cancelled', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.button('Export').click();
  await setSize(lab, { Width: 481, Height: 240, 'Length of the video': 200 });
  await lab.button('Save video').click();
  await lab.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();

  await setSize(lab, { 'Length of the video': 0.5 });
  const { bytes } = await lab.saved('Save video');
  const played = await page.evaluate(
    async (bytes) => {
      const video = Object.assign(document.createElement('video'), {
        src: URL.createObjectURL(new Blob([Uint8Array.from(bytes)])),
      });
      // The `seeked` event may come before its frame can be drawn.
      const shownFrame = () =>
        new Promise((resolve) => video.requestVideoFrameCallback((_, { mediaTime }) => resolve(mediaTime)));
      await shownFrame();
      const context = new OffscreenCanvas(482, 240).getContext('2d');
      const frames = [];
      for (const time of [0.1, 0.4]) {
        video.currentTime = time;
        while ((await shownFrame()) < time - 0.05);
        context.drawImage(video, 0, 0);
        frames.push(context.getImageData(0, 0, 482, 240).data);
      }
      const changed = frames[0].filter((value, k) => Math.abs(value - frames[1][k]) > 30).length;
      return { size: [video.videoWidth, video.videoHeight], duration: video.duration, changed };
    },
    [...bytes],
  );
  expect(played).toMatchObject({ size: [482, 240], duration: expect.closeTo(0.5, 1) });
  expect(played.changed).toBeGreaterThan(1000);
});

test('results, the shape and the scene save as data, and the last two open again', async ({ lab, page }) => {
  await lab.open(CUBE);
  await lab.button('Export').click();
  const { sequence } = solve({ version: 1, ...CUBE });
  const json = JSON.parse((await lab.saved('Result as JSON')).text);
  expect(json.sequence).toEqual(
    sequence.map(({ from, to, vertices }) => ({
      from: expect.closeTo(from, 12),
      to: expect.closeTo(to, 12),
      vertices,
    })),
  );
  const rows = (await lab.saved('Result as CSV')).text.trim().split('\r\n');
  expect(rows).toEqual([
    'from,to,vertices',
    ...json.sequence.map(({ from, to, vertices }) => `${from},${to},${vertices.join(' ')}`),
  ]);
  const [shape, scene] = [await lab.saved('Shape as OFF'), await lab.saved('Scene file')];
  await page.keyboard.press('Escape');

  await lab.pick([shape.name, shape.bytes]);
  await expect(page.getByText('8 of its 8 vertices')).toBeVisible();
  await lab.switchTo('#/hull');
  await lab.pick([scene.name, scene.bytes]);
  await expect(lab.clock).toHaveText('t = 0.500');
});

test('a device that refuses a large canvas says so, with a size that works', async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...rest) {
      return this.width * this.height > 16_777_216 ? null : getContext.call(this, ...rest);
    };
  });
  await lab.open(CUBE);
  await lab.button('Export').click();
  await setSize(lab, { Width: 8000, Height: 4000 });
  await lab.button('Save PNG').click();
  await expect(lab.alert).toContainText('refuses a picture of 32,000,000 pixels. Try 5792 × 2896.');
});

test('on plain http the video message names the cause', async ({ lab, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'isSecureContext', { value: false });
    delete window.VideoEncoder;
  });
  await lab.open(CUBE);
  await lab.button('Export').click();
  await lab.button('Save video').click();
  await expect(lab.alert).toContainText('only on a secure page');
});
