import ts from 'typescript';
import { entryPoints } from '../lib/entry-points.mjs';
import { fromRoot } from '../lib/paths.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const isOurs = (node) => node.getSourceFile().fileName.startsWith(fromRoot('dist').replaceAll('\\', '/'));
const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));
const isAugmentation = (node) =>
  ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === 'global');

/** The top-level statement that a declaration makes up, if it is one of ours. */
function statementOf(declaration) {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) && isOurs(node) && !isAugmentation(node) ? node : undefined;
}

// Comments, private members and the files that types live in are no part of the API.
const print = (statement) =>
  printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/import\(["']\.[^"']*["']\)\./g, '')
    .replace(/^ *(#private|private .*);\n/gm, '')
    .replace(/^(?: {4})+/gm, (spaces) => spaces.slice(spaces.length / 2));

function report(checker, source, printed) {
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) => (symbol.declarations ?? []).flatMap((node) => statementOf(node) ?? []);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(source)).sort(byName);
  const augmentations = (file) => file.statements.filter(isAugmentation);

  const reached = new Set(exported.map(resolve));
  const files = new Set([source]);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && statementsOf(resolve(symbol)).length > 0) reached.add(resolve(symbol));
    ts.forEachChild(node, visit);
  };
  augmentations(source).forEach(visit);
  const fresh = [];
  // The set grows while it is walked, until it holds every type that the exports mention.
  for (const symbol of reached) {
    if (printed.has(symbol)) continue;
    printed.add(symbol);
    fresh.push(symbol);
    for (const statement of statementsOf(symbol)) {
      visit(statement);
      files.add(statement.getSourceFile());
    }
  }

  const names = exported.map((symbol) => {
    const target = resolve(symbol);
    const isType = !(target.flags & ts.SymbolFlags.Value) || symbol.declarations.some(ts.isTypeOnlyExportDeclaration);
    return `  ${isType ? 'type ' : ''}${target.name === symbol.name ? '' : `${target.name} as `}${symbol.name},\n`;
  });
  return [
    `export {\n${names.join('')}};`,
    ...fresh.sort(byName).flatMap(statementsOf).map(print),
    ...[...files].flatMap(augmentations).map(print).sort(),
  ].join('\n\n');
}

/**
 * `[file name, text]` for each entry point: the names it exports, then every declaration that they
 * reach, exported or not. A declaration stands once, in the first report that reaches it.
 */
export function apiReports() {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const printed = new Set();
  return entries.map(({ name, types }) => [
    `${name.replaceAll('/', '.')}.txt`,
    `// The public API of '${name}'. Written by \`npm run api:update\`.\n\n${report(program.getTypeChecker(), program.getSourceFile(types), printed)}\n`,
  ]);
}
