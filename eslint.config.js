import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const libraries = ['lib:xml', 'lib:protocols', 'lib:contracts', 'lib:runtime', 'lib:config', 'lib:admin-api'];

/** A library may import those listed before it. A service imports libraries, never another service. */
const depConstraints = [
  ...libraries.map((sourceTag, index) => ({ sourceTag, onlyDependOnLibsWithTags: libraries.slice(0, index) })),
  { sourceTag: 'service', onlyDependOnLibsWithTags: libraries },
  { sourceTag: 'console', onlyDependOnLibsWithTags: ['lib:admin-api'] },
  { sourceTag: 'cli', onlyDependOnLibsWithTags: [...libraries, 'service'] },
  { sourceTag: 'e2e', onlyDependOnLibsWithTags: libraries },
];

export default defineConfig(
  { ignores: ['dist', '.nx', '.entente', 'e2e/.tools'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      '@nx/enforce-module-boundaries': [
        'error',
        {
          depConstraints,
          // The CLI loads each command on demand, and tests import the same libraries statically.
          checkDynamicDependenciesExceptions: ['#*'],
          // Other projects' tests share these fixtures, which are no part of what is built.
          allow: ['/xml/src/.*.fixture.js$', '/siteminder/exports.fixture.js$', '/resources/partnerships.fixture.js$'],
        },
      ],
    },
  },
  // The fuzzer calls each project's parsers in its own process, and one test gives the policy server's Database a real Postgres.
  { files: ['e2e/fuzz/**', 'e2e/cli/hanging-postgres.spec.ts'], rules: { '@nx/enforce-module-boundaries': 'off' } },
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    files: ['{libs,services}/*/src/**/*.{ts,tsx}', 'cli/src/**/*.ts'],
    ignores: ['**/*.{spec,fixture}.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // Nest declares its option bags as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['services/admin-console/src/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { project: './services/admin-console/tsconfig.json' } },
    rules: {
      // The libraries are built for Node.js.
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(#|node:)', allowTypeImports: true }] },
      ],
    },
  },
);
