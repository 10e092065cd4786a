// Usage: node scripts/test.js own|real [Jest's arguments]. jest.config.js reads the choice.
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

process.env.LINTEL_TESTS = process.argv[2];
// The developer's own weather library would change the results.
process.env.LINTEL_WEATHER_DIR = join(__dirname, 'no-weather');
const moduleCache = (process.env.LINTEL_MODULE_CACHE = mkdtempSync(join(tmpdir(), 'lintel-modules-')));
process.on('exit', () => rmSync(moduleCache, { recursive: true, force: true }));
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(join(__dirname, 'module-cache.js'))}`;
// Jest hands these on to its workers.
process.execArgv.push(...require('./v8-flags'));
require('jest').run(process.argv.slice(3));
