// A module's imports and exports.
import type babel from '@babel/core';
import { HOT, quote, type Path, type Source } from './source.js';

const nameOf = (node: babel.types.Identifier | babel.types.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** Notes the values that the statement imports. */
export function noteImports({ node }: Path<babel.types.ImportDeclaration>, source: Source): void {
  if (node.importKind === 'type') return;
  for (const specifier of node.specifiers) {
    const isNamed = specifier.type === 'ImportSpecifier';
    if (isNamed && specifier.importKind === 'type') continue;
    const name = nameOf(isNamed ? specifier.imported : specifier.local);
    source.imports.set(specifier.local.name, { name, from: node.source.value });
  }
}

/** Other modules go on using the exports of the first run, so those cannot change. */
export function noteExports(statement: Path<babel.types.ExportDeclaration>, source: Source): void {
  const { node } = statement;
  if (node.exportKind === 'type') return;
  if (node.type === 'ExportDefaultDeclaration') {
    const declaration = statement.get('declaration') as Path;
    // An element's class stays the same class, so only the name of a class is compared.
    const compared = declaration.isClassDeclaration() ? (declaration.node.id?.name ?? '') : declaration;
    source.fixedPart('the export default', compared);
  } else if (node.source) {
    const earlierReexports = [...source.imports.keys()].filter((name) => name.startsWith(HOT));
    const namespace = `${HOT}From${earlierReexports.length}`;
    const attributes = source.edits.original.slice(node.source.end!, node.end!);
    source.imports.set(namespace, { name: '*', from: node.source.value });
    source.edits.appendLeft(
      node.end!,
      `;import * as ${namespace} from ${quote(node.source.value)}${attributes};`,
    );
    source.fixedPart(`the export from ${node.source.value}`, statement, namespace);
  } else if (node.type === 'ExportNamedDeclaration') {
    const names = Object.keys(statement.getOuterBindingIdentifiers());
    if (node.declaration?.type === 'TSEnumDeclaration') names.push(node.declaration.id.name);
    for (const name of names) source.fixedPart(`the export ${name}`, name);
    for (const { exported, local, exportKind } of node.specifiers as babel.types.ExportSpecifier[]) {
      if (exportKind !== 'type') source.fixedPart(`the export ${nameOf(exported)}`, local.name);
    }
  }
}
