import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/test/**', 'showcase/e2e/**'];
const KITS = {
  'ui-material': ['@angular/material'],
  'ui-ant': ['ng-zorro-antd', '@ant-design/icons-angular'],
  'ui-primeng': ['primeng', '@primeuix'],
  'ui-native': [],
};
const ANGULAR = ['@angular/(cdk|common|core|forms)', 'rxjs'];

/** Allows only these packages, and no relative path into another package or entry point. */
function mayImport(files, allowed, more = []) {
  const patterns = [
    {
      regex: `^(?!\\.|(${allowed.join('|')})($|/))`,
      message: 'See "Import directions" in docs/architecture.md.',
    },
    {
      regex: '^\\.\\./(.*/)?(src|index|packages)($|/)',
      message: 'Import other entry points by name.',
    },
  ];
  return {
    files,
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '.angular', '.tmp', 'test-results'] },
  js.configs.recommended,
  {
    files: ['**/*.js', '**/*.mjs'],
    languageOptions: {
      globals: Object.fromEntries(
        'process console describe it expect beforeEach afterEach'
          .split(' ')
          .map((name) => [name, 'readonly']),
      ),
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'Identifier[name=/^ɵ/]', message: 'Use no private Angular API.' },
        {
          selector: 'MemberExpression[property.name=/^((inn|out)erHTML|bypassSecurity.*)$/]',
          message: 'Text stays text.',
        },
        {
          selector: 'TemplateElement[value.raw=/\\[(inn|out)erHTML\\]/]',
          message: 'Text stays text.',
        },
        {
          selector: 'CallExpression[callee.name=/^(fit|fdescribe|xit|xdescribe)$/]',
          message: 'Run every test.',
        },
      ],
      // Defaults that subclasses override name the parameters that those will use.
      '@typescript-eslint/no-unused-vars': ['error', { args: 'none' }],
    },
  },
  {
    files: ['packages/**/*.ts', 'showcase/src/**/*.ts', 'showcase/server/**/*.ts'],
    ignores: [...TESTS, '**/*.html/**', '**/*.ts/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  { files: ['**/*.html'], extends: [angular.configs.templateRecommended] },

  mayImport(['packages/core/**/*.ts'], [...ANGULAR, '@formwright/core']),
  mayImport(['packages/core/src/**/*.ts'], [...ANGULAR, '@formwright/core/model']),
  mayImport(['packages/core/locales/**/*.ts'], ['@formwright/core/model']),
  mayImport(
    ['packages/core/model/**/*.ts'],
    ['@angular/core$', 'jsep'],
    [
      {
        regex: '^@angular/core$',
        allowImportNames: ['signal', 'computed', 'untracked', 'Signal', 'WritableSignal'],
        message: 'The model has to load in plain Node.',
      },
    ],
  ),
  {
    files: ['packages/core/model/**/*.ts', 'packages/import/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location'] },
  },
  mayImport(
    ['packages/core/schematics/**/*.ts'],
    ['@angular-devkit/schematics', '@schematics/angular'],
  ),
  mayImport(
    ['packages/import/**/*.ts'],
    [
      '@formwright/core/model',
      '@formwright/import',
      '@cfworker/json-schema',
      'csv-parse',
      'jsep',
      'jsonc-parser',
    ],
  ),
  mayImport(
    ['packages/cli/**/*.ts'],
    ['@formwright/core/model', '@formwright/import', 'jsonc-parser', 'node:\\w+'],
  ),
  mayImport(
    ['packages/designer/**/*.ts'],
    [...ANGULAR, '@formwright/(core|import)', '@codemirror', 'jsep', 'jsonc-parser'],
  ),
  mayImport(
    ['packages/plugin-signature/**/*.ts'],
    ['@angular/core', '@formwright/(core|plugin-signature)', 'signature_pad'],
  ),
  mayImport(['packages/plugin-signature/model/**/*.ts'], ['@formwright/core/model']),
  Object.entries(KITS).map(([pack, kit]) =>
    mayImport([`packages/${pack}/**/*.ts`], [...ANGULAR, '@formwright/core', ...kit]),
  ),
);
