// Usage: node scripts/test.js own|real [Jest's arguments]. jest.config.js reads the choice.
process.env.LINTEL_TESTS = process.argv[2];
// The developer's own weather library would change the results.
process.env.LINTEL_WEATHER_DIR = require('node:path').join(__dirname, 'no-weather');
// Jest hands these on to its workers.
process.execArgv.push(...require('./v8-flags'));
require('jest').run(process.argv.slice(3));
