import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/target/', 'dist/', '**/node_modules/', '**/malformed/'] },
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 'latest', globals: { ...globals.node, gc: 'readonly' } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-var': 'error',
      'prefer-const': 'error',
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // The built-in modules are what declares Buffer, process, URL and the rest.
      'no-redeclare': ['error', { builtinGlobals: false }],
    },
  },
  {
    files: ['runtime/src/main/js/**/*.js', 'cli/src/main/js/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { internalBinding: 'readonly' } },
  },
];
