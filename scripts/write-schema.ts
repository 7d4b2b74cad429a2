// Writes the experiment's JSON Schema into the package.
import { writeFileSync } from 'node:fs';
import * as z from 'zod';
import { experimentSchema } from '../src/experiment/schema.ts';

const schema = { title: 'Platelab experiment', ...z.toJSONSchema(experimentSchema, { io: 'input', reused: 'ref' }) };
writeFileSync(new URL('../dist/experiment.schema.json', import.meta.url), JSON.stringify(schema, null, 1));
