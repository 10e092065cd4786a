// Writes the published JSON Schemas from the built design library.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { buildingJsonSchema, houseJsonSchema } = require('../dist/libs/design/src');

for (const [kind, schema] of Object.entries({ house: houseJsonSchema(), building: buildingJsonSchema() })) {
  writeFileSync(join(__dirname, `../docs/${kind}.schema.json`), `${JSON.stringify(schema, null, 2)}\n`);
}
