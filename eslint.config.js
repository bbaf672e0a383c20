import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  // Each is one function, which gpu.js reads as text.
  {
    files: ['shaders/*.js'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { vars: 'local', varsIgnorePattern: '.' }],
    },
  },
  {
    files: ['src/**/*.ts', 'workers/**/*.ts', 'scripts/**/*.ts', 'bench/**/*.ts'],
    ignores: ['src/kernels/**'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Interfaces here describe plain functions in records, which never use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    // The engine runs the same behind every door.
    files: ['src/**/*.ts'],
    ignores: ['src/ui/**', 'src/cli/**', 'src/methods/*/page/!(painters).ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        'window',
        'document',
        'navigator',
        'self',
        'process',
        'Buffer',
      ],
    },
  },
);
