import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { layerRule } from './scripts/layer-rule.mjs';

const HTML_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

/** An element may be shown in another window than the one that has loaded its code. */
const OF_ONE_WINDOW = [
  ...['window', 'self', 'top', 'addEventListener', 'removeEventListener', 'dispatchEvent', 'open', 'getSelection'],
  ...['innerWidth', 'innerHeight', 'scrollX', 'scrollY', 'visualViewport', 'devicePixelRatio', 'matchMedia'],
  ...['requestAnimationFrame', 'cancelAnimationFrame', 'ResizeObserver', 'IntersectionObserver'],
];
const INSTANCEOF_PLATFORM_CLASS = {
  selector:
    'BinaryExpression[operator=instanceof][right.name=/^(Node|Text|Document|ShadowRoot|(HTML.*|SVG.*)?Element|.*Event|EventTarget|File|Blob|FormData)$/]',
  message: 'Each window has its own classes. Use isA().',
};
const PAGE_DOCUMENT = {
  // Only the page's document makes elements that are upgraded, and addresses are relative to it.
  selector: 'MemberExpression[object.name=document]:not([property.name=/^(createElement|importNode|baseURI)$/])',
  message: "Use the element's ownerDocument, or windowInUse().",
};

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
      'no-restricted-syntax': ['error', INSTANCEOF_PLATFORM_CLASS],
    },
  },
  {
    files: ['{actions,components}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', ...OF_ONE_WINDOW.map((name) => ({ name, message: 'See core/windows.ts.' }))],
      'no-restricted-syntax': ['error', INSTANCEOF_PLATFORM_CLASS, PAGE_DOCUMENT],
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
