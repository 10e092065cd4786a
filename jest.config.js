const { existsSync } = require('node:fs');
const { join } = require('node:path');
const swc = require('./scripts/swc-options');

// `npm test` and `npm run test:real` each leave out the other's tests. A bare `jest` runs whatever it is given.
const LEFT_OUT = { own: ['\\.real\\.test\\.ts$'], real: ['(?<!\\.real)\\.test\\.ts$'] }[process.env.LINTEL_TESTS] ?? [];
const NEEDS_POSTGRES = ['\\.db(\\.real)?\\.test\\.ts$', '<rootDir>/test/'];

const shared = {
  testEnvironment: '<rootDir>/scripts/jest-environment.js',
  roots: ['apps', 'libs', 'scripts', 'test', 'tools'].map((folder) => join(__dirname, folder)).filter(existsSync),
  transform: { '\\.(ts|js)$': ['@swc/jest', swc] },
  // canonicalize is published as an ES module only.
  transformIgnorePatterns: ['/node_modules/(?!canonicalize/)', '<rootDir>/dist/'],
  moduleNameMapper: {
    '^@lintel/([a-z-]+)(/testing)?$': '<rootDir>/libs/$1/src$2',
    '^canonicalize$': '<rootDir>/node_modules/canonicalize/lib/canonicalize.js',
  },
};

module.exports = {
  testTimeout: 60_000,
  // Much of a test's time is spent waiting on a server, so no core need be left free.
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['**/*.test.ts'],
      testPathIgnorePatterns: [...NEEDS_POSTGRES, ...LEFT_OUT],
    },
    {
      // Jest starts the server only when a selected test belongs here.
      ...shared,
      displayName: 'postgres',
      testMatch: ['**/*.db?(.real).test.ts', '<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: LEFT_OUT,
      globalSetup: '<rootDir>/libs/database/src/testing/global-setup.ts',
      globalTeardown: '<rootDir>/libs/database/src/testing/global-teardown.ts',
    },
  ],
};
