import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point inward: each folder of src/ may use only the folders that stand beside it here. */
const MAY_IMPORT = {
  decide: '',
  system: 'decide',
  known: 'decide system',
  tree: 'decide system',
  stores: 'decide system',
  workflow: 'decide system known',
  messages: 'decide tree',
  job: 'decide system known tree stores workflow',
  command: 'decide system known tree stores workflow messages',
  init: 'decide system known tree workflow',
  doctor: 'decide system tree job command',
  replay: 'decide system known tree workflow messages job command',
  report: 'decide system tree messages command',
  actions: 'decide system known tree stores workflow messages job command report',
  cli: 'decide system tree stores workflow messages job command init doctor replay report',
};
const PURE = ['node:fs*', 'node:child_process', '@actions/*'];

function importRule([folder, allowed]) {
  const barred = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && !allowed.split(' ').includes(other),
  );
  const patterns = [
    { regex: `^(?:\\.\\./)+(?:${barred.join('|')})/` },
    ...(folder === 'decide' ? [{ group: PURE }] : []),
  ];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'build/', '.compiled/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  Object.entries(MAY_IMPORT).map(importRule),
);
