import js from '@eslint/js';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { LAYERS } from './scripts/layers.js';

const FOLDERS = LAYERS.flat();
const HOSTS = ['src-core/index.ts', 'src-main', 'src-renderer/main.tsx'];

/** A folder is closed to those before it and beside it, and open to the rest through its index alone. */
const zones = LAYERS.flatMap((layer, rank) =>
  layer.flatMap((from) => {
    const others = (folders) => folders.filter((folder) => folder !== from);
    const below = others(LAYERS.slice(0, rank + 1).flat());
    const above = [...others(FOLDERS).filter((folder) => !below.includes(folder)), ...HOSTS];
    return [
      ...(below.length > 0 ? [{ target: below, from, message: 'See the order in scripts/layers.js.' }] : []),
      { target: above, from, except: ['./index.ts', './index.css'], message: "Import it through the folder's index." },
    ];
  }),
);

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src-*/**'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })] },
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [...zones, { target: 'src-main', from: 'src-renderer' }, { target: 'src-renderer', from: 'src-main' }],
        },
      ],
    },
  },
  {
    files: ['src-core/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer'],
      'no-restricted-imports': ['error', { patterns: ['node:*', 'react*', '**/src-main/**', '**/src-renderer/**'] }],
    },
  },
  {
    files: ['src-renderer/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
