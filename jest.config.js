const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test', '<rootDir>/tools'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 60_000,
  transform: { '\\.(ts|js)$': ['@swc/jest', swc] },
  // canonicalize is published as an ES module only.
  transformIgnorePatterns: ['/node_modules/(?!canonicalize/)', '<rootDir>/dist/'],
  moduleNameMapper: {
    '^@lintel/([a-z-]+)$': '<rootDir>/libs/$1/src',
    '^canonicalize$': '<rootDir>/node_modules/canonicalize/lib/canonicalize.js',
  },
};
