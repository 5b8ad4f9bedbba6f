import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import ts from 'typescript';
import { ownName, sourceOf } from '../lib/paths.mjs';

/** The files that `file` names in an import, a re-export or an `import()`, whether of values or of types. */
function importsOf(file, folder) {
  const specifiers = [];
  function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) specifiers.push(node.moduleSpecifier);
    else if (ts.isImportTypeNode(node)) specifiers.push(node.argument.literal);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      specifiers.push(node.arguments[0]);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest));

  return specifiers
    .filter((specifier) => specifier && ts.isStringLiteralLike(specifier))
    .flatMap(({ text }) => {
      if (ownName.test(text)) return sourceOf(text);
      if (!text.startsWith('.')) return [];
      const path = join(dirname(file), text);
      const candidates = ['.ts', '.tsx', '.d.ts', '.js'].map((extension) => path.replace(/\.js$/, extension));
      return candidates.find((candidate) => existsSync(join(folder, candidate))) ?? [];
    });
}

/** Each circle as `a -> b -> a`. Where circles overlap, it gives one for each import that closes one. */
function circlesAmong(entries, importedBy) {
  const unvisited = new Set(entries.toSorted());
  const circles = [];
  function follow(entry, trail) {
    if (trail.includes(entry)) circles.push([...trail.slice(trail.indexOf(entry)), entry].join(' -> '));
    if (!unvisited.delete(entry)) return;
    for (const imported of new Set(importedBy(entry))) follow(imported, [...trail, entry]);
  }
  for (const entry of unvisited) follow(entry, []);
  return circles;
}

/** The import circles among `files`, which are relative to `folder`. */
export function importCircles(files, folder) {
  return circlesAmong(files, (file) => importsOf(file, folder));
}

/** The two entries of one folder that an import leads from and to. Each is a file, or a folder with a final slash. */
function siblingsOf(from, to) {
  const [fromParts, toParts] = [from, to].map((file) => file.split(/(?<=\/)/));
  const depth = fromParts.findIndex((part, index) => part !== toParts[index]) + 1;
  return [fromParts, toParts].map((parts) => parts.slice(0, depth).join(''));
}

/** The circles among the entries of any one folder, such as `src/a/ -> src/b/ -> src/a/`. */
export function folderCircles(files, folder) {
  const imports = new Map();
  for (const file of files) {
    for (const imported of importsOf(file, folder)) {
      const [from, to] = siblingsOf(file, imported);
      imports.set(from, [...(imports.get(from) ?? []), to]);
    }
  }
  return circlesAmong([...imports.keys()], (entry) => imports.get(entry) ?? []);
}
