// Vite plugins for dist/gauss-lab.html, the whole app in one file.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';

export const SINGLE_FOLDER = 'dist/single';
const FILE = 'dist/gauss-lab.html';

/** Inlines the icon, and puts the file in its place and beside the site, which offers it as a download. */
export const finishSingleFile = () => ({
  name: 'finish-single-file',
  transformIndexHtml: (html) =>
    html.replace(/"\.?\/icon\.svg"/, `"data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}"`),
  closeBundle() {
    renameSync(`${SINGLE_FOLDER}/index.html`, FILE);
    rmSync(SINGLE_FOLDER, { recursive: true });
    mkdirSync('dist/site', { recursive: true });
    copyFileSync(FILE, 'dist/site/gauss-lab.html');
  },
});

/** Under `npm start` the download is built when it is asked for. */
export const serveSingleFile = () => ({
  name: 'serve-single-file',
  configureServer({ middlewares }) {
    middlewares.use('/gauss-lab.html', (_, response, next) => {
      const env = { ...process.env, NODE_ENV: 'production' };
      promisify(execFile)(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--mode', 'single'], {
        env,
      }).then(() => response.setHeader('Content-Type', 'text/html').end(readFileSync(FILE)), next);
    });
  },
});
