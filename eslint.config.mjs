import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.mjs';

const library = ['src/**', 'components/**', 'editor/**'];
const otherLabel = { selector: 'LabeledStatement[label.name!="DEV"]', message: 'The only label is DEV.' };
const bareImport = {
  selector: 'ImportDeclaration[specifiers.length=0]',
  message: 'src/ is declared free of side effects, so bundlers drop this import.',
};

const hiddenAssignment = {
  selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
  message: 'Give the assignment a statement of its own.',
};
const castToNever = {
  selector: 'TSAsExpression > TSNeverKeyword',
  message: 'Cast to the type that is meant, or use Reflect.get.',
};
const notPlain = [otherLabel, hiddenAssignment, castToNever];

export default defineConfig(
  globalIgnores(['**/dist/', 'coverage/', '**/.cache/', 'site/.vitepress/.temp/']),
  js.configs.recommended,
  typescript.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    plugins: { lamella: { rules: { 'import-direction': importDirection } } },
    rules: {
      'lamella/import-direction': 'error',
      // `DEV:` marks what the production build drops. No other label is allowed.
      'no-unused-labels': 'off',
      'no-restricted-syntax': ['error', otherLabel],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: library,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A statement does one thing. The minifier saves the bytes.
      'no-restricted-syntax': ['error', ...notPlain],
      'no-nested-ternary': 'error',
      curly: ['error', 'multi-line', 'consistent'],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
  { files: ['src/**'], rules: { 'no-restricted-syntax': ['error', ...notPlain, bareImport] } },
  {
    // A mixin's constructor type must take `any[]`, and the adapter serves two decorator protocols.
    files: ['src/classes/**', 'src/compose/**', 'src/decorators/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['test/**', 'integration/**'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['describe', 'it', 'test'].map((object) => ({
          object,
          property: 'only',
          message: 'It hides the other tests.',
        })),
      ],
      // Chai asserts through getters, and a decorated class is used by being defined.
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { args: 'none', varsIgnorePattern: '^(_|[A-Z])' }],
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-this-alias': 'off',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': false }],
    },
  },
);
