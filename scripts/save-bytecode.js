// Runs the built command with the arguments given, and saves all that Node compiled for it. See src/cli/launch.ts.
import { writeFileSync } from 'node:fs';
import { chunks } from '../dist/node/cli.js';

process.on('exit', () => {
  for (const [file, { script }] of chunks) writeFileSync(file, script.createCachedData());
});
