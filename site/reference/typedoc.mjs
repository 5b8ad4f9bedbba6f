import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Converter, OptionDefaults } from 'typedoc';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import { addElements, MANIFEST_TAGS, shippedElements } from './elements.mjs';
import { arrange, hideInnerBases } from './arrange.mjs';
import { GROUPS } from './groups.mjs';
import { addGuideLinks } from './guide-links.mjs';
import { addTypeLinks } from './type-links.mjs';

/** The source file of each entry point, with its public name. One element alone is an entry point too, and has its class's page. */
function entryPoints() {
  const { exports } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
  const listed = Object.entries(exports).filter(([path, { types }]) => types && !path.includes('*'));
  return new Map([
    ...listed.map(([path, { types }]) => {
      const source = types.replace(/^\.\/dist\/(?!components|editor)/, 'src/').replace('./dist/', '');
      return [source.replace(/\.d\.ts$/, '.ts'), `lamella${path.slice(1)}`];
    }),
    ['components/classes/index.ts', 'lamella/components/classes'],
  ]);
}

/** Writes the reference as Markdown, from the doc comments and the manifest. Resolves to whether TypeDoc found no fault. */
export async function writeReference(folder) {
  const names = entryPoints();
  const app = await Application.bootstrapWithPlugins({
    name: 'Reference',
    // These are patterns, so they leave out the checkout's own path. Scripts run in the checkout.
    entryPoints: [...names.keys()],
    sortEntryPoints: false,
    tsconfig: fromRoot('site/reference/tsconfig.json'),
    // `npm run typecheck` does that.
    skipErrorChecking: true,
    logLevel: 'Warn',
    validation: { notExported: false },

    // The members of `HTMLElement` and `LitElement` are left out. Lit's `html` and `css` are exports, and stay.
    excludeExternals: true,
    externalPattern: ['**/node_modules/typescript/**', '**/{lit,reactive}-element.d.ts'],
    excludeInternal: true,
    blockTags: [...OptionDefaults.blockTags, ...MANIFEST_TAGS],
    excludeTags: [...OptionDefaults.excludeTags, ...MANIFEST_TAGS, '@category', '@nocollapse'],
    groupOrder: [...Object.values(GROUPS), 'Constructors', 'Properties', 'Accessors', '*'],
    sort: ['static-first', 'alphabetical'],

    plugin: ['typedoc-plugin-markdown'],
    out: join(folder, 'reference'),
    navigationJson: join(folder, 'navigation.json'),
    navigation: { includeGroups: true, includeFolders: false },
    entryFileName: 'index.md',
    hidePageHeader: true,
    router: 'structure',
    readme: fromRoot('site/reference/README.md'),
    mergeReadme: true,
    disableSources: true,
    pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/[<(].*/, ''), module: '{name}' },
    useCodeBlocks: true,
    useHTMLEncodedBrackets: true,
    expandParameters: true,
    indexFormat: 'table',
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true },
  });

  // src/global-attributes.ts comments on `HTMLElement` for lit-analyzer, and TypeDoc would warn of that for each member.
  const warn = app.logger.warn.bind(app.logger);
  app.logger.warn = (text, ...place) => text.startsWith('HTMLElement has multiple') || warn(text, ...place);

  const elements = await shippedElements();
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    arrange(project, names);
    addElements(project, elements);
    addGuideLinks(project, elements);
  });
  const project = await app.convert();
  if (!project) return false;
  hideInnerBases(project);
  addTypeLinks(project);
  await app.generateOutputs(project);
  return !app.logger.hasErrors();
}
