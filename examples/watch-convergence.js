// Prints each level of a shared experiment as soon as it is solved.
import { readLink, run } from 'platelab';

const link = process.argv[2] ?? '#domain=square&method=morley&mesh.level=5&study=converge&v=1';
for await (const event of run(readLink(link))) {
  if (event.type === 'result') console.log(event.result.unknowns, event.result.modes[0].eigenvalue);
}
