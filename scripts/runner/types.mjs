// Each file in test/types is one test: it passes when it compiles, its declarations included.
import ts from 'typescript';
import { reportTally } from '../lib/tally.mjs';
import { formatDiagnostics, readConfig } from '../lib/typescript.mjs';

const { fileNames, options } = readConfig('tsconfig.types.json');
const program = ts.createProgram(fileNames, options);
const faults = fileNames
  .map((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)))
  .filter((diagnostics) => diagnostics.length > 0);

for (const diagnostics of faults) console.log(formatDiagnostics(diagnostics));
reportTally({ passed: fileNames.length - faults.length, failed: faults.length, skipped: 0 });
process.exitCode = faults.length > 0 || fileNames.length === 0 ? 1 : 0;
