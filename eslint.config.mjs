import css from '@eslint/css';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', '__testfixtures__', '__tests__/stored', '__tests__/frameworks/projects', 'examples/*/'] },
  { files: ['**/*.{js,mjs,ts}'], extends: [js.configs.recommended, typescript.configs.recommended] },
  {
    files: ['**/*.css'],
    language: 'css/css',
    extends: [css.configs.recommended],
    rules: { 'css/use-baseline': ['error', { available: 'newly' }] },
  },
  { languageOptions: { globals: globals.node } },
  {
    files: ['{cli,editor,engine,gate,transforms}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
