import { runnerImport } from 'vite';
import { analyzeElements } from '../../scripts/build/manifest.mjs';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { addSection, exportsOf } from './arrange.mjs';

/** The doc tags that the manifest reads. TypeDoc leaves them to it. */
export const MANIFEST_TAGS = ['@tagname', '@attr', '@fires', '@slot', '@csspart', '@cssprop'];

const code = (text) => (text ? `\`${text}\`` : '');

const COLUMNS = {
  Name: ({ name }) => code(name) || '(default)',
  'Attribute and property': ({ name, fieldName }) =>
    code(name) + (fieldName ? `<br>${code(`.${fieldName}`)}` : ''),
  Type: ({ type }) => code(type?.text.replace(' | undefined', '')),
  Default: (item) => code(item.default),
  Description: ({ description = '' }) => description,
};

/** For each section of an element's page, its list in the manifest and the columns of its table. */
const SECTIONS = {
  '@attributes': ['attributes', ['Attribute and property', 'Type', 'Default', 'Description']],
  '@events': ['events', ['Name', 'Description']],
  '@slots': ['slots', ['Name', 'Description']],
  '@parts': ['cssParts', ['Name', 'Description']],
  '@customProperties': ['cssProperties', ['Name', 'Default', 'Description']],
};

function tableOf(items, columns) {
  const row = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  const body = items.map((item) => row(columns.map((column) => COLUMNS[column](item))));
  return [row(columns), row(columns.map(() => '---')), ...body].join('\n');
}

/** The manifest's entries for the shipped elements, from the source, so that the site needs no build. */
export async function shippedElements() {
  const { module } = await runnerImport(fromRoot('src/tools/manifest/index.ts'));
  const { modules } = analyzeElements(module.lamella);
  return modules.flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName));
}

function describeImport(tagName, module) {
  if (module !== 'lamella/components') return `\`<${tagName}>\`. \`import '${module}'\` defines it.`;
  const alone = `${module}/${tagName.replace('lm-', '')}`;
  return `\`<${tagName}>\`. \`import '${alone}'\` defines it, and \`import '${module}'\` all the tags.`;
}

/** Whether a member of an element's class is public, and neither in the table of attributes nor on the page of a base class. */
function needsEntry({ name, inheritedFrom, overwrites }, { members }) {
  const listed = members.find((member) => member.name === name);
  return listed && !listed.attribute && !inheritedFrom && !overwrites;
}

/** Adds what the manifest knows of each element to the page of its class. */
export function addElements(project, elements) {
  for (const element of elements) {
    const page = exportsOf(project).find(({ name }) => name === element.name);
    addSection(page, '@tag', describeImport(element.tagName, page.parent.name));
    for (const [tag, [list, columns]] of Object.entries(SECTIONS)) {
      if (element[list]?.length) addSection(page, tag, tableOf(element[list], columns));
    }
    for (const member of page.children.filter((each) => !needsEntry(each, element))) {
      project.removeReflection(member);
    }
  }
}
