// What `npm run typecheck` and `eslint .` do, for CI. Apart, each would work out the types of the whole program.
const { dirname, join } = require('node:path');
const { ESLint } = require('eslint');
const ts = require('typescript');

const root = join(__dirname, '..');
const PROJECTS = ['tsconfig.json', 'apps/web/tsconfig.json'];
const PATHS = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => '\n' };

function programOf(project) {
  const file = join(root, project);
  const source = ts.readJsonConfigFile(file, ts.sys.readFile);
  const config = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(file), { noEmit: true }, file);
  const host = ts.createCompilerHost(config.options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.createProgram(
    config.fileNames,
    config.options,
    host,
    undefined,
    ts.getConfigFileParsingDiagnostics(config),
  );
}

async function main() {
  const programs = PROJECTS.map(programOf);
  const diagnostics = programs.flatMap((program) => ts.getPreEmitDiagnostics(program));
  process.stdout.write(ts.formatDiagnostics(diagnostics, PATHS));

  const { default: configs } = await import('../eslint.config.mjs');
  const overrideConfig = configs.map((config) =>
    config.languageOptions?.parserOptions?.projectService
      ? { ...config, languageOptions: { ...config.languageOptions, parserOptions: { programs } } }
      : config,
  );
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles('.');
  process.stdout.write(await (await eslint.loadFormatter()).format(results));
  if (diagnostics.length > 0 || results.some(({ errorCount }) => errorCount > 0)) process.exitCode = 1;
}

void main();
