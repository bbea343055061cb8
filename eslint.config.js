import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const onlyProtocol = {
  regex: '(^|/)worker/(?!protocol\\.ts$)',
  message: 'app/ imports only protocol.ts from worker/.',
};

/** A folder imports only from those after it. */
const LAYERS = ['packs', 'frame', 'realm', 'wire'].map((folder) => `worker/${folder}`);
const FRAME_LAYERS = ['session', 'text', 'compile'].map((folder) => `worker/frame/${folder}`);
const REALM_LAYERS = [
  ...['run', 'globals', 'pending', 'report', 'snapshot'].map((folder) => `worker/realm/${folder}`),
  'worker/realm/{intrinsics,link,patch,replay,tasks}.ts',
];
const downwards = (layers) =>
  layers.slice(1).map((target, at) => ({
    target,
    from: layers.slice(0, at + 1),
    message: 'Imports point down; see docs/architecture.md.',
  }));
const apart = (target, from) => ({ target, from, message: 'The frame and the realm share only wire/.' });
const ZONES = [
  ...[[...LAYERS, 'worker/protocol.ts'], FRAME_LAYERS, REALM_LAYERS].flatMap(downwards),
  apart(['worker/frame/**', 'worker/packs/*/frame/**'], ['worker/realm/**', 'worker/packs/*/realm/**']),
  // A page guards the code given to its `eval` on the spot, so that one file carries a compiler.
  apart('worker/packs/*/realm/!(dynamicCode).ts', ['worker/frame/**', 'worker/packs/*/frame/**']),
];

export default ts.config(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-redeclare': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['app/**/*.tsx', 'app/**/use*.ts'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['app/**'], rules: { ...forbid(onlyProtocol), 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['app/runner/**'],
    rules: forbid(onlyProtocol, {
      regex: '^(react|monaco-editor)|^\\.\\./(?!\\.\\./worker/)',
      message: 'The runner stands alone.',
    }),
  },
  {
    files: ['app/runner/*/**'],
    rules: forbid(onlyProtocol, {
      regex: '^(react|monaco-editor)|^\\.\\./\\.\\./(?!\\.\\./worker/)',
      message: 'The runner stands alone.',
    }),
  },
  {
    files: ['worker/**'],
    rules: forbid({ regex: '(^|/)app/', message: 'worker/ imports nothing from app/.' }),
  },
  {
    files: ['{app,worker}/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ZONES }],
    },
  },
  {
    files: [
      'worker/{realm,wire}/**/*.ts',
      'worker/packs/{dom,modules,questions,timeline,values}/realm/**/*.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ForOfStatement, ArrayPattern, :matches(ArrayExpression, CallExpression, NewExpression) > SpreadElement',
          message: 'This runs beside a snippet, which may have replaced the array iterator.',
        },
      ],
    },
  },
);
