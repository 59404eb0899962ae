import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { dirname, relative, resolve, sep } from 'node:path';
import tseslint from 'typescript-eslint';

/** What each folder of src may import from, besides itself. */
const BELOW = {
  core: [],
  formats: ['core'],
  scene: ['core', 'formats'],
  stage: ['core', 'formats', 'scene'],
  labs: ['core', 'formats', 'scene', 'stage'],
  app: ['core', 'formats', 'scene', 'stage', 'labs'],
  cli: ['core', 'formats', 'scene'],
};

const placeOf = (path) => relative(resolve(import.meta.dirname, 'src'), path).split(sep);

const layers = {
  create(context) {
    const [layer, lab] = placeOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const [target, targetLab] = placeOf(resolve(dirname(context.filename), source.value));
      if (target === '..' || (target === 'testing' && context.filename.endsWith('.test.ts'))) return;
      const allowed = target === layer ? layer !== 'labs' || lab === targetLab : BELOW[layer].includes(target);
      if (!allowed)
        context.report({ node: source, message: `${layer}/${lab} may not import from ${target}/${targetLab}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

const TESTS = ['**/*.test.ts', 'src/testing/**'];

export default tseslint.config(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: [`src/{${Object.keys(BELOW)}}/**`],
    ignores: ['**/*.css'],
    plugins: { local: { rules: { layers } } },
    rules: { 'local/layers': 'error' },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    files: ['src/{core,formats,scene}/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(react|three|@react-three/|zustand|node:)' }] }],
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'fetch', 'process'],
    },
  },
);
