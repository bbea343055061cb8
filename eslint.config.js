import js from '@eslint/js';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const onlyProtocol = {
  regex: '(^|/)worker/(?!protocol\\.ts$)',
  message: 'app/ imports only protocol.ts from worker/.',
};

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
    files: ['app/**/*.tsx'],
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
    files: ['worker/**'],
    rules: forbid({ regex: '(^|/)app/', message: 'worker/ imports nothing from app/.' }),
  },
  {
    files: ['worker/{realm,inspect,dom}/**/*.ts', 'worker/modules/loader.ts'],
    ignores: ['worker/inspect/text.ts', 'worker/dom/{pack,guardPass}.ts'],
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
