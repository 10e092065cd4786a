// Writes the published JSON Schema from the built design library.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { houseJsonSchema } = require('../dist/libs/design/src');

writeFileSync(join(__dirname, '../docs/house.schema.json'), `${JSON.stringify(houseJsonSchema(), null, 2)}\n`);
