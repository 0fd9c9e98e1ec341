import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SIMULATION = ['math', 'room', 'survey', 'physics', 'hero', 'game', 'level'];
const ENGINE_DEPENDENT_MATH = 'sin cos tan asin acos atan atan2 hypot pow exp log log2 log10 cbrt'.split(' ');

export default typescript.config(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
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
