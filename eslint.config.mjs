import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'test/**'];
const CALCULATOR = ['libs/{design,climate,simulation,codes}/**/*.ts'];
const EXACT_MATH = 'abs|ceil|floor|round|trunc|sign|min|max|sqrt|imul|PI';
const SAME_BITS = 'The result may differ between JavaScript engines. Use the functions of @lintel/climate.';

export default defineConfig(
  { ignores: ['dist', 'coverage', '.lintel', 'apps/web/src/*/gql'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: CALCULATOR,
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Date', 'Intl', 'process', 'Buffer', 'performance', 'crypto', 'console'],
      'no-restricted-syntax': [
        'error',
        { selector: `MemberExpression[object.name='Math'][property.name!=/^(${EXACT_MATH})$/]`, message: SAME_BITS },
        { selector: "BinaryExpression[operator='**'], AssignmentExpression[operator='**=']", message: SAME_BITS },
        { selector: 'MemberExpression[property.name=/^(toLocale|localeCompare)/]', message: 'It depends on a locale.' },
      ],
    },
  },
  {
    // Numerical loops index arrays within bounds that they set themselves.
    files: ['libs/{climate,simulation}/**/*.ts', 'libs/codes/src/house/*.ts', 'tools/**/*.ts', ...TESTS],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: [...TESTS, '**/*.{js,cjs}'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
);
