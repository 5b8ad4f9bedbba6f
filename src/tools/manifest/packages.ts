// Classes that come from installed packages. The analyzer sees no source of theirs, so their manifests speak for them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as ts from 'typescript';
import type { ClassDoc, Manifest } from './document.js';
import type { Compiler } from './syntax.js';

/** A name that a module imports, as its source exports it. `package` is absent for a relative path. */
export interface Import {
  name: string;
  package?: string;
}

/** The named imports of a statement, by their local names. */
export function readImports(ts: Compiler, node: ts.Node): [string, Import][] {
  if (!ts.isImportDeclaration(node)) return [];
  const bindings = node.importClause?.namedBindings;
  if (!bindings || !ts.isNamedImports(bindings)) return [];
  const from = /^(@[^/]+\/)?[^./][^/]*/.exec((node.moduleSpecifier as ts.StringLiteral).text)?.[0];
  return bindings.elements.map(({ name, propertyName = name }) => [
    name.text,
    { name: propertyName.text, package: from },
  ]);
}

function findPackage(name: string, from: string): string | undefined {
  if (name === 'lamella') return fileURLToPath(new URL('../../..', import.meta.url));
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

function readJson<Data>(file: string): Data {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Data;
  } catch (cause) {
    throw new Error(`lamella/manifest cannot read ${file}: ${(cause as Error).message}`, { cause });
  }
}

/** The classes in the manifest of a package, as the module at `path` would find it. None if it has no manifest. */
export function classesOfPackage(name: string, path: string): ClassDoc[] {
  const folder = findPackage(name, dirname(resolve(path)));
  if (!folder) return [];
  const { customElements } = readJson<{ customElements?: string }>(join(folder, 'package.json'));
  if (!customElements || !existsSync(join(folder, customElements))) return [];
  const { modules } = readJson<Manifest>(join(folder, customElements));
  return modules.flatMap(({ declarations = [] }) => declarations).filter(({ kind }) => kind === 'class');
}
