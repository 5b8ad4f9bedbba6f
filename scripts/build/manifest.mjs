import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import { globSync } from 'tinyglobby';
import { fromRoot, root } from '../lib/paths.mjs';

// The editor's inner elements are no part of the API.
const isPublic = ({ tagName }) => tagName && !tagName.startsWith('lm-editor-');

const importBuilt = (name) => import(pathToFileURL(fromRoot('dist/tools/manifest', name)));

/** lit-analyzer learns an element's attributes from the doc comment in its declaration file. */
async function addDocTags({ modules }) {
  const { docTagsOf } = await importBuilt('doc-tags.js');
  for (const { path, declarations } of modules) {
    const file = fromRoot(path.replace(/\.js$/, '.d.ts'));
    const doc = declarations.find(isPublic);
    const lines = docTagsOf({ ...doc, slots: [] }).map((line) => ` * ${line}\n`);
    const text = readFileSync(file, 'utf8');
    const end = text.indexOf(` */\nexport declare class ${doc.name} `);
    if (end < 0) throw new Error(`${file} has no doc comment on ${doc.name}.`);
    writeFileSync(file, text.slice(0, end) + lines.join('') + text.slice(end));
  }
}

function writeEditorData(manifest) {
  const { name, version } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const webTypes = { ...JSON.parse(getWebTypesData(manifest, { packageJson: false })), name, version };
  const customData = JSON.parse(getVsCodeHtmlCustomData(manifest, {}));
  writeFileSync(fromRoot('dist/web-types.json'), JSON.stringify(webTypes));
  writeFileSync(fromRoot('dist/vscode.html-custom-data.json'), JSON.stringify(customData));
}

/** The manifest of the shipped elements. `lamella` is the plugin of `lamella/manifest`, built or from source. */
export function analyzeElements(lamella) {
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
  return manifest;
}

/** Writes custom-elements.json and the editors' data for the shipped elements, with the plugin that was just built. */
export async function buildManifest() {
  const { lamella } = await importBuilt('index.js');
  const manifest = analyzeElements(lamella);
  const toBuiltPath = (key, value) =>
    key === 'path' || key === 'module' ? value.replace(/^\/?(.*)\.[jt]s$/, 'dist/$1.js') : value;
  const text = `${JSON.stringify(manifest, toBuiltPath, 2)}\n`;
  writeFileSync(fromRoot('custom-elements.json'), text);
  await addDocTags(JSON.parse(text));
  writeEditorData(JSON.parse(text));
}
