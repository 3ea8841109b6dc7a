import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerRule } from './scripts/layer-rule.mjs';

const HTML_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default tseslint.config(
  { ignores: ['**/dist/', '**/build/', 'storybook-static/', 'test-results/', '.cache/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    plugins: { guiraffe: { rules: { layers: layerRule } } },
    rules: { 'guiraffe/layers': 'error', eqeqeq: ['error', 'smart'], 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['{core,remote,actions,forms,data,theme,components}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
      'no-restricted-properties': [
        'error',
        ...HTML_SINKS.map((property) => ({ property, message: 'Data stays text.' })),
        { property: 'adoptedStyleSheets', message: 'Use adoptSheet().' },
      ],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: 'directives/(style-map|unsafe-)', message: 'It breaks under a strict policy.' }] },
      ],
    },
  },
  {
    // Statements are written out. The minifier does the squeezing.
    files: ['components/base/{element,dom,actions,field,choice,overlay}/**/*.ts', 'core/{i18n,text}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-cond-assign': ['error', 'always'],
      'no-return-assign': ['error', 'always'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-multi-assign': 'error',
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
);
