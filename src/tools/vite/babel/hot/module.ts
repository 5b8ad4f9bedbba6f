// Prepares the file of an element so that it can run again in the same page. `client/version.ts` is the other half.
import babel from '@babel/core';
import { parseWritten } from '../parse.js';
import { prepareElement } from './element-class.js';
import { findElements } from './elements.js';
import { noteExports, noteImports } from './links.js';
import { HOT, isType, quote, Source, type Path } from './source.js';
import { boxVariables, noteDeclarations, prepareStatement, resistsSharing } from './top-level.js';

/** What a statement declares or does, with any `export` taken off. */
function unwrap(statement: Path): Path[] {
  if (statement.isImportDeclaration()) return [];
  if (!statement.isExportDeclaration()) return [statement];
  return 'declaration' in statement.node && statement.node.declaration
    ? [statement.get('declaration') as Path]
    : [];
}

function prepare(program: Path<babel.types.Program>, source: Source): boolean {
  const body = program.get('body');
  for (const statement of body) if (statement.isImportDeclaration()) noteImports(statement, source);
  const statements = body.flatMap(unwrap).filter((statement) => !isType(statement));
  const elements = findElements(statements, source);
  if (!elements.length || statements.some(resistsSharing)) return false;

  const others = statements.filter((statement) => !(elements as Path[]).includes(statement));
  for (const statement of others) noteDeclarations(statement, source);
  boxVariables(program, source);
  for (const Class of elements) prepareElement(Class, source);
  for (const statement of others) prepareStatement(statement, source);
  for (const statement of body) if (statement.isExportDeclaration()) noteExports(statement, source);
  return true;
}

/** The module with hot updates, or null if it has no element that can have them. `file` names it in messages. */
export function makeHot(
  code: string,
  file: string,
  clientId: string,
): { code: string; map: string } | 'unreadable' | null {
  const tree = parseWritten(code, file);
  if (!tree) return 'unreadable';
  const source = new Source(code);
  let prepared = false;
  babel.traverse(tree, {
    Program(program) {
      prepared = prepare(program, source);
      program.stop();
    },
  });
  if (!prepared) return null;

  // No line is added, so that a tool that knows no source maps still names the right one.
  source.edits.prependLeft(
    tree.program.body[0]!.start!,
    `;import { Version as ${HOT}Version } from ${quote(clientId)}; ` +
      `const ${HOT} = new ${HOT}Version(import.meta.hot, ${quote(file)}, ${source.listParts()}); ` +
      `import.meta.hot?.accept(${HOT}.replaced); `,
  );
  source.edits.append(`\n;${HOT}.done();\n`);
  return {
    code: source.edits.toString(),
    map: source.edits.generateMap({ hires: 'boundary' }).toString(),
  };
}
