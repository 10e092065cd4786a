const CALCULATOR = ['design', 'climate', 'simulation', 'codes'];
const PURE = [...CALCULATOR, 'review', 'messages'];

/** For each lib, the libs whose code it may import, and those from which it may take types only. */
const LIBS = {
  design: {},
  climate: {},
  simulation: { code: ['climate'] },
  codes: { code: ['design', 'climate', 'simulation'] },
  formats: { code: ['design', 'climate'] },
  review: { code: ['design'], types: ['codes'] },
  'event-store': {},
  database: {},
  jobs: {},
  'read-models': { code: ['review', 'design', 'event-store'] },
  audit: { code: ['design', 'codes', 'review', 'event-store', 'read-models'] },
  operations: { code: ['read-models'], types: ['review'] },
  messages: { types: [...CALCULATOR, 'formats', 'review'] },
  reports: { code: ['design', 'codes', 'review', 'messages'] },
};

/** A folder of libs/codes whose name ends in a year or a section of a code is an edition. */
const EDITION = '^libs/codes/src/((?!model-codes-)[^/]+-[0-9.]+)/';

const TESTS = '\\.test\\.ts$|/testing/|^test/';
const libs = (names) => `^libs/(${names.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const source = (path) => ({ path, pathNot: TESTS });

module.exports = {
  forbidden: [
    ...Object.entries(LIBS).flatMap(([lib, { code = [], types = [] }]) => [
      forbid(`imports-of-${lib}`, source(libs([lib])), { path: '^libs/', pathNot: libs([lib, ...code, ...types]) }),
      ...types.map((other) =>
        forbid(`${lib}-takes-only-types`, source(libs([lib])), {
          path: libs([other]),
          dependencyTypesNot: ['type-only', 'type-import'],
        }),
      ),
    ]),
    forbid('lib-without-a-rule', { path: '^libs/', pathNot: libs(Object.keys(LIBS)) }, {}),
    forbid('edition-imports-no-other', source(EDITION), {
      path: EDITION,
      pathNot: ['^libs/codes/src/$1/', '^libs/codes/src/mnecb-1997/'],
    }),
    forbid(
      'only-the-programme-builds-on-mnecb',
      source('^libs/codes/src/(?!mnecb-1997/|nrcan-validation-2008/)[^/]+/'),
      {
        path: '^libs/codes/src/mnecb-1997/',
      },
    ),
    forbid(
      'common-code-imports-no-edition',
      { path: '^libs/codes/src/[^/]+/', pathNot: [EDITION, TESTS] },
      { path: EDITION },
    ),
    forbid('libs-import-no-app', source('^(libs|migrations)/'), { path: '^(apps|tools)/' }),
    forbid('apps-import-no-tool', source('^apps/'), { path: '^tools/' }),
    forbid('only-cli-starts-services', source('^apps/(?!cli/)([^/]+)/'), { path: '^apps/', pathNot: '^apps/$1/' }),
    forbid('imports-of-web', source('^apps/web/'), {
      path: '^libs/',
      pathNot: libs([...CALCULATOR, 'messages', 'review']),
    }),
    forbid('web-takes-only-types-of-review', source('^apps/web/'), {
      path: libs(['review']),
      dependencyTypesNot: ['type-only', 'type-import'],
    }),
    forbid('only-database-runs-migrations', source('^(apps|tools|libs/(?!database/))'), { path: '^migrations/' }),
    // A released migration must not change when the code around it does.
    forbid('migrations-stand-alone', source('^migrations/'), { path: '^libs/' }),
    forbid('lib-through-its-index', source('^(libs/[^/]+|apps|tools)/'), {
      path: '^libs/',
      pathNot: ['^$1/', '^libs/[^/]+/src/index\\.ts$'],
    }),
    forbid('pure-lib-uses-no-node', source(libs(PURE)), { dependencyTypes: ['core'] }),
    forbid('pure-lib-uses-no-framework', source(libs(PURE)), {
      path: 'node_modules/(@nestjs|@apollo|@types/pg|graphql|typeorm|pg|pg-boss)/',
    }),
    forbid('source-imports-no-test', source('^(apps|libs|migrations|tools)/'), { path: TESTS }),
    forbid('product-needs-no-dev-package', source('^(apps/(?!web/)|libs/|migrations/)'), {
      dependencyTypes: ['npm-dev', 'npm-no-pkg'],
      dependencyTypesNot: ['type-only'],
      // The build bundles these three.
      pathNot: 'node_modules/(@types|@nestjs/apollo|canonicalize|commander)/',
    }),
    forbid('no-cycle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('not-found', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^apps/web/src/[^/]+/gql/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
