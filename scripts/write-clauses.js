// Writes the list of clauses from the built rules.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { format } = require('prettier');
const { clausesMarkdown } = require('../dist/apps/cli/src/print/clauses');
const { editions } = require('../dist/libs/codes/src');

format(clausesMarkdown(editions()), { parser: 'markdown', printWidth: 120 }).then((page) =>
  writeFileSync(join(__dirname, '../docs/clauses.md'), page),
);
