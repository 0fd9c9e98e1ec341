import css from '@eslint/css';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import scriptRule from './scripts/browsers/script-rule.js';
import styleRule from './scripts/browsers/style-rule.js';

const SIMULATION = ['math', 'room', 'survey', 'physics', 'hero', 'game', 'level'];
const ENGINE_DEPENDENT_MATH = 'sin cos tan asin acos atan atan2 hypot pow exp log log2 log10 cbrt'.split(' ');

const CODE = ['**/*.{js,cjs,mjs,ts,tsx}'];
const browsers = { rules: { script: scriptRule, style: styleRule } };

export default typescript.config(
  { ignores: ['dist', 'out'] },
  {
    files: CODE,
    extends: [js.configs.recommended, typescript.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    // `src/shell/oldest-browsers.json` names the oldest browsers that the game supports.
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/cli/**'],
    plugins: { browsers },
    rules: { 'browsers/script': 'error' },
  },
  {
    files: ['src/**/*.css'],
    language: 'css/css',
    plugins: { css, browsers },
    rules: { 'browsers/style': 'error' },
  },
  {
    // A proof made on one machine must replay on any other.
    files: SIMULATION.map((folder) => `src/${folder}/**/*.ts`),
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'performance',
        'Date',
        'setTimeout',
        'process',
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Take randomness from a seed: math/random.' },
        ...ENGINE_DEPENDENT_MATH.map((property) => ({
          object: 'Math',
          property,
          message: 'Its last bits differ between JavaScript engines: use math/trig or Math.sqrt.',
        })),
      ],
    },
  },
);
