import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const PACKAGE = resolve('node_modules/@sparticuz/chromium');

const FLAGS = [
  '--use-gl=angle',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Without these two, the edges of icons differ from one screenshot to the next.
  '--disable-gpu-rasterization',
  '--disable-partial-raster',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Screenshots are compared only in the browser that the lockfile pins, which is built for Linux x64. */
export const isPinned = process.platform === 'linux' && process.arch === 'x64' && !process.env.GAUSS_LAB_BROWSER;

/** The package's own launcher would reuse any old browser and turn web security off, so it is unpacked here. */
function pinnedBrowser() {
  const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const home = resolve('node_modules/.cache', `chromium-${version}`);
  if (!existsSync(home)) {
    const partial = `${home}-partial`;
    const unpack = (name) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', name)));
    rmSync(partial, { recursive: true, force: true });
    mkdirSync(join(partial, 'fonts'), { recursive: true });
    writeFileSync(join(partial, 'chromium'), unpack('chromium.br'), { mode: 0o755 });
    for (const [archive, folder] of [
      ['swiftshader', '.'],
      ['al2023', '.'],
      ['fonts', 'fonts'],
    ]) {
      execFileSync('tar', ['-xf', '-', '-C', join(partial, folder)], { input: unpack(`${archive}.tar.br`) });
    }
    const fonts = `<fontconfig><dir>${join(home, 'fonts')}</dir><cachedir>${join(home, 'font-cache')}</cachedir></fontconfig>`;
    writeFileSync(join(partial, 'fonts.conf'), fonts);
    renameSync(partial, home);
  }
  return {
    executablePath: join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(home, 'lib'), FONTCONFIG_FILE: join(home, 'fonts.conf') },
  };
}

function installedBrowser() {
  const names = ['google-chrome', 'chromium', 'chromium-browser', 'microsoft-edge'];
  const roots = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].filter(Boolean);
  const candidates = [
    ...(process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
    ),
    ...roots.flatMap((root) =>
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) => join(root, path)),
    ),
  ];
  const executablePath = process.env.GAUSS_LAB_BROWSER ?? candidates.find(existsSync);
  if (!executablePath)
    throw new Error('No Chrome, Chromium or Edge was found. Set GAUSS_LAB_BROWSER to the path of one.');
  return { executablePath };
}

export const launchOptions = () => ({ args: FLAGS, ...(isPinned ? pinnedBrowser() : installedBrowser()) });
