import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSON_SCHEMAS } from '../src/format/json-schema';

for (const [name, schema] of Object.entries(JSON_SCHEMAS)) {
  writeFileSync(join(__dirname, '../schemas', name), `${JSON.stringify(schema, null, 2)}\n`);
}
