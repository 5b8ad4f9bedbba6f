// Checks the bundle sizes against their ceilings. Reads dist/, so build first. `--why` lists the modules.
import { parseArgs } from 'node:util';
import { table } from './support/format.mjs';
import { measureSizes } from './support/sizes.mjs';

const { values: flags } = parseArgs({ options: { why: { type: 'boolean' } } });
const exact = (bytes) => `${bytes.toLocaleString('en')} B`;

const verdict = ({ bytes, ceiling }) =>
  bytes <= ceiling ? `${exact(ceiling - bytes)} to spare` : `FAILED: over by ${exact(bytes - ceiling)}`;

const sizes = await measureSizes();
if (flags.why) {
  for (const { name, modules } of sizes) {
    const lines = modules.map(({ path, bytes }) => [path, exact(bytes)]);
    console.log(`${table([name, 'Minified'], lines)}\n`);
  }
}
const lines = sizes.map((size) => [size.name, exact(size.bytes), exact(size.ceiling), verdict(size)]);
console.log(table(['Bundle, without Lit unless named', 'Gzipped', 'Ceiling', 'Result'], lines));
if (sizes.some(({ bytes, ceiling }) => bytes > ceiling)) process.exitCode = 1;
