import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../lib/paths.mjs';

// The editor's inner elements are no part of the API.
const isPublic = ({ tagName }) => tagName && !tagName.startsWith('lm-editor-');

/** Writes custom-elements.json for the shipped elements, with the plugin that was just built. */
export async function buildManifest() {
  const { lamella } = await import(pathToFileURL(fromRoot('dist/tools/manifest/index.js')));
  const modules = globSync('{components,editor}/**/*.ts', { cwd: root })
    .sort()
    .map((path) =>
      ts.createSourceFile(path, readFileSync(fromRoot(path), 'utf8'), ts.ScriptTarget.Latest, true),
    );
  const manifest = create({ modules, plugins: [lamella()] });

  manifest.modules = manifest.modules.filter(({ declarations }) => declarations.some(isPublic));
  for (const doc of manifest.modules.flatMap(({ declarations }) => declarations)) {
    doc.members &&= doc.members.filter(
      (member) => !member.static && (member.privacy ?? 'public') === 'public',
    );
  }
  const toBuiltPath = (key, value) =>
    key === 'path' || key === 'module' ? value.replace(/^\/?(.*)\.[jt]s$/, 'dist/$1.js') : value;
  writeFileSync(fromRoot('custom-elements.json'), `${JSON.stringify(manifest, toBuiltPath, 2)}\n`);
}
