// Each file in test/types is one test: it passes when it compiles, its declarations included.
// Paths on the command line pick some of them.
import { resolve } from 'node:path';
import ts from 'typescript';
import { reportTally } from '../lib/tally.mjs';
import { formatDiagnostics, readConfig } from '../lib/typescript.mjs';

const { fileNames: all, options } = readConfig('tsconfig.types.json');
const named = process.argv.slice(2).map((path) => resolve(path));
const fileNames = all.filter((name) => named.length === 0 || named.includes(resolve(name)));

// The programs share their parsed files, since none of the options that differ changes how a file is parsed.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (name, ...rest) => {
  if (!parsed.has(name)) parsed.set(name, parse(name, ...rest));
  return parsed.get(name);
};

function check(files, extraOptions) {
  const program = ts.createProgram(files, { ...options, ...extraOptions }, host);
  return files.map((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
}

// Everyday use must also compile under the other settings that users have.
const usage = fileNames.filter((name) => name.endsWith('-usage.ts'));
// What a program opts in to holds for all of it, so each of these is compiled alone.
const alone = fileNames.filter((name) => name.endsWith('-opt-in.ts'));
const results = [
  ...check(fileNames.filter((name) => !alone.includes(name))),
  ...alone.flatMap((name) => [...check([name]), ...check([name], { experimentalDecorators: true })]),
  ...check(usage, { noImplicitOverride: true }),
  ...check(usage, { noImplicitOverride: true, experimentalDecorators: true }),
];
const faults = results.filter((diagnostics) => diagnostics.length > 0);

for (const diagnostics of faults) console.log(formatDiagnostics(diagnostics));
reportTally({ passed: results.length - faults.length, failed: faults.length, skipped: 0 });
process.exitCode = faults.length > 0 || results.length === 0 ? 1 : 0;
