import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const under = (parent, folders) => folders.map((folder) => `${parent}/${folder}`);

// In each list, a folder imports only from those after it.
const APP_LAYERS = under('app', [
  'page',
  'authoring',
  'embed',
  'playpen',
  '{stepper,console,editor}/**',
  'ui',
  'runner',
]);
const WORKER_LAYERS = under('worker', ['packs', 'frame', 'realm', 'wire', 'analysis', 'protocol']);
const RUNNER_LAYERS = under('app/runner', ['run', 'files', 'sandbox', 'loading']);
const FRAME_LAYERS = under('worker/frame', ['session', 'text', 'compile']);
const REALM_LAYERS = under('worker/realm', [
  'run',
  'globals',
  'pending',
  'report',
  'snapshot',
  '{intrinsics,link,patch,replay,site,tasks}.ts',
]);

const forbid = (target, from, message) => ({ target, from, message });
const downwards = (layers) =>
  layers.flatMap((target, at) =>
    layers.slice(0, at).map((from) => forbid(target, from, 'Imports point down; see docs/architecture.md.')),
  );
const apart = (folders, message) =>
  folders.flatMap((target) =>
    folders.filter((from) => from !== target).map((from) => forbid(target, from, message)),
  );

const FRAME_SIDE = ['worker/frame/**', 'worker/packs/*/frame/**'];
const ZONES = [
  ...[APP_LAYERS, WORKER_LAYERS, RUNNER_LAYERS, FRAME_LAYERS, REALM_LAYERS].flatMap(downwards),
  ...apart(
    under('app', ['stepper', 'console', 'editor']),
    'Only playpen/ joins these; what they share goes in ui/.',
  ),
  ...apart(
    under('worker/packs', readdirSync(new URL('worker/packs', import.meta.url))),
    'A pack imports no other; see `PACKS`.',
  ),
  forbid(
    'app',
    under('worker', ['packs', 'frame', 'realm', 'wire']),
    'Of worker/, app/ imports only protocol/ and analysis/.',
  ),
  forbid('worker', 'app', 'worker/ imports nothing from app/.'),
  forbid(['app', 'worker'], 'build', 'Nothing in build/ ships.'),
  forbid(
    FRAME_SIDE,
    ['worker/realm/**', 'worker/packs/*/realm/**'],
    'The frame and the realm share only wire/.',
  ),
  // A page guards the code given to its `eval` on the spot, so that one file carries a compiler.
  forbid(
    'worker/packs/*/realm/**/!(dynamicCode).ts',
    FRAME_SIDE,
    'The frame and the realm share only wire/.',
  ),
];

const PLAIN_CODE = [
  {
    selector: 'SequenceExpression:not(ForStatement > .init, ForStatement > .update)',
    message: 'Write each as a statement of its own.',
  },
  {
    selector:
      "CallExpression[callee.object.regex]:matches([arguments.0.name='type'], [arguments.0.property.name='type'], [arguments.0.expression.property.name='type'])",
    message: 'Name the types, as with `isA`.',
  },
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
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-nested-ternary': 'error',
      'no-restricted-syntax': ['error', ...PLAIN_CODE],
    },
  },
  {
    files: ['app/**/*.tsx', 'app/**/use*.ts'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['app/**'], rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['app/runner/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['react*', 'monaco-editor'] }] },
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
      'worker/packs/{dom,files,modules,questions,timeline,values}/realm/**/*.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...PLAIN_CODE,
        {
          selector:
            'ForOfStatement, ArrayPattern, :matches(ArrayExpression, CallExpression, NewExpression) > SpreadElement',
          message: 'This runs beside a snippet, which may have replaced the array iterator.',
        },
      ],
    },
  },
);
