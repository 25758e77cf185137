import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const READING = ['files', 'markup', 'format', 'project', 'content'];
const CORE = ['solver', 'model', ...READING, 'presets'];

/** The layers that each may import, beside its own and `common`. Data flows from the first towards the last. */
const LAYERS = {
  common: [],
  solver: [],
  model: ['solver'],
  files: [],
  markup: ['files'],
  format: ['solver', 'model', 'files', 'markup'],
  project: ['solver', 'model', 'files', 'markup', 'format', 'presets'],
  content: ['model', 'presets', ...READING],
  presets: [],
  code: CORE,
  adoption: [...CORE, 'code'],
  planning: CORE,
  briefs: [...CORE, 'code', 'adoption', 'planning'],
  authoring: [...CORE, 'code'],
  webview: [...CORE, 'planning', 'briefs'],
  export: ['solver', 'model', 'planning', 'briefs', 'webview'],
  cli: [...CORE, 'code', 'planning', 'adoption', 'briefs', 'export'],
  vscode: [...CORE, 'code', 'planning', 'adoption', 'briefs', 'authoring', 'webview', 'export'],
};
const WITHOUT_IO = ['solver', 'model', 'presets', 'webview', 'export'];

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = Object.keys(LAYERS).filter((other) => ![layer, 'common', ...allowed].includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`, message: 'See the layers in docs/architecture.md.' },
    {
      regex: '^(node:)?(https?|net|dgram|child_process)$',
      message: 'The product uses no network and runs nothing.',
    },
    layer !== 'vscode' && { regex: '^vscode$', message: 'Only src/vscode may use the editor.' },
    WITHOUT_IO.includes(layer) && { regex: '^node:', message: 'This layer does no I/O.' },
  ];
  return {
    files: [`src/${layer}/**`],
    ignores: ['**/*.css'],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] },
  };
});

export default [
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  ...ts.configs.recommended.map((config) => ({ ...config, files: ['**/*.{ts,tsx}'] })),
  ...ts.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ['src/**/*.{ts,tsx}'] })),
  { files: ['src/**/*.{ts,tsx}'], languageOptions: { parserOptions: { projectService: true } } },
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/**/*.ts'], languageOptions: { globals: globals.mocha } },
  ...layerRules,
];
