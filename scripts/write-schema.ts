// `npm run schema`: writes the JSON Schema that is shipped.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../src-core/exchange';

writeFileSync('assets/kingpost.schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);
