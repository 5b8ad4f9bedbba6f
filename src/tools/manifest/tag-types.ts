// A module of types that tells TypeScript and lit-analyzer the tags of a manifest.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { docTagsOf } from './doc-tags.js';
import type { ClassDoc, Manifest, ModuleDoc } from './document.js';

const HEADER = '// Written by lamella/manifest. Do not edit it.';

/** The names of a class's type parameters, which a manifest does not hold. */
export type TypeParametersOf = (name: string, module: string) => string[];

interface Tag {
  doc: ClassDoc;
  /** The name under which its module exports the class. */
  exported: string;
  specifier: string;
  typeParameters: string[];
}

function specifierOf(path: string, file: string): string {
  const built = relative(dirname(file), path)
    .replaceAll('\\', '/')
    .replace(/\.([cm]?)[jt]sx?$/, '.$1js');
  return built.startsWith('../') ? built : `./${built}`;
}

function exportOf({ exports, path }: ModuleDoc, doc: ClassDoc): string | undefined {
  const found = exports.find(({ kind, declaration }) => kind === 'js' && declaration?.name === doc.name);
  if (!found) {
    console.warn(`lamella/manifest: <${doc.tagName}> gets no type. Export ${doc.name} from ${path}.`);
  }
  return found?.name;
}

/** An interface that merges with the class and adds only a doc comment. */
function augmentationOf({ doc, exported, specifier, typeParameters }: Tag): string[] {
  const parameters = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
  const head = exported === 'default' ? `export default interface ${doc.name}` : `interface ${exported}`;
  const comment = ['/**', ...docTagsOf(doc).map((line) => ` * ${line}`), ' */'];
  const body = [...comment, `${head}${parameters} {}`];
  return [`declare module '${specifier}' {`, ...body.map((line) => `  ${line}`), '}', ''];
}

/** lit-analyzer does not follow `import('…')` in a type. The number keeps classes of one name apart. */
function importOf({ doc, exported, specifier }: Tag, index: number): string {
  return `import type { ${exported} as ${doc.name}_${index} } from '${specifier}';`;
}

function entryOf({ doc, typeParameters }: Tag, index: number): string {
  const given = typeParameters.length > 0 ? `<${typeParameters.map(() => 'any').join(', ')}>` : '';
  return `    '${doc.tagName}': ${doc.name}_${index}${given};`;
}

/** Writes the module. It refuses to replace a file that someone else wrote. */
export function writeTagTypes(file: string, { modules }: Manifest, parametersOf: TypeParametersOf): void {
  const previous = existsSync(file) ? readFileSync(file, 'utf8') : undefined;
  if (previous?.trim() && !previous.includes(HEADER)) {
    throw new Error(
      `lamella/manifest did not write ${file}, and will not replace it. Give tagTypes another path.`,
    );
  }
  const tags = modules.flatMap((module) =>
    module.declarations.flatMap((doc): Tag[] => {
      const exported = doc.tagName && exportOf(module, doc);
      if (!exported) return [];
      const specifier = specifierOf(module.path, file);
      return [{ doc, exported, specifier, typeParameters: parametersOf(doc.name, module.path) }];
    }),
  );
  const lines = [
    HEADER,
    '/* eslint-disable */',
    ...tags.map(importOf),
    'export {};',
    '',
    ...tags.flatMap(augmentationOf),
  ];
  lines.push('declare global {', '  interface HTMLElementTagNameMap {', ...tags.map(entryOf), '  }', '}', '');
  const text = lines.join('\n');
  // In watch mode, each write would start the analyzer again.
  if (text === previous) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
