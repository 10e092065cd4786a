// Usage: node scripts/test.js own|real [Jest's arguments]. jest.config.js reads the choice.
process.env.LINTEL_TESTS = process.argv[2];
require('jest').run(process.argv.slice(3));
