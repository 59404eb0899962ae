// The STEP decoder is under the LGPL, so the site keeps it unchanged and replaceable, in a folder with its notices.
import { readFileSync } from 'node:fs';

const FOLDER = 'step';
const PACKAGE = 'node_modules/occt-import-js';
const LICENCES = ['license.occt-import-js.txt', 'license.occt.txt'];

const notice = (version) => `Gauss Lab reads STEP files with occt-import-js ${version}, which is built on
Open CASCADE Technology. Both are under the GNU Lesser General Public License,
version 2.1: see ${LICENCES.join(' and ')}.

occt-import-js.js and occt-import-js.wasm are the package's own files,
unchanged. The app loads them by these names when a STEP file is opened, so
you may replace them with another build of the same interface.

Source: https://github.com/kovacsv/occt-import-js
        https://github.com/Open-Cascade-SAS/OCCT
`;

export const assetFileNames = ({ names }) =>
  names[0]?.startsWith('occt-import-js') ? `${FOLDER}/[name][extname]` : 'assets/[name]-[hash][extname]';

export const stepNotices = () => ({
  name: 'step-notices',
  generateBundle() {
    const emit = (name, source) => this.emitFile({ type: 'asset', fileName: `${FOLDER}/${name}`, source });
    emit('NOTICE.txt', notice(JSON.parse(readFileSync(`${PACKAGE}/package.json`, 'utf8')).version));
    for (const name of LICENCES) emit(name, readFileSync(`${PACKAGE}/dist/${name}`));
  },
});
