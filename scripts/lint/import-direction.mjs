import { dirname, relative, resolve } from 'node:path';
import { ownName, root, sourceOf } from '../lib/paths.mjs';

const foundation = ['src/shared', 'src/classes'];
const belowSubjects = [...foundation, 'src/core', 'src/store'];
const subjects = ['src/forms', 'src/logging', 'src/select', 'src/states', 'src/styling', 'src/view'];

/** What each part may import besides itself. `src` stands for the files directly in that folder. */
const allowed = {
  'src/shared': [],
  'src/classes': ['src/shared'],
  'src/compose': foundation,
  'src/decorators': foundation,
  'src/controllers': ['src/shared'],
  'src/early': ['src/shared'],
  'src/core': [...foundation, 'src/early'],
  'src/store': foundation,
  ...Object.fromEntries(subjects.map((subject) => [subject, belowSubjects])),
  'src/forms': [...belowSubjects, 'src/states'],
  src: [...belowSubjects, ...subjects, 'src/compose'],
  'src/frameworks': [...belowSubjects, ...subjects, 'src'],
  'src/tools': ['src/shared'],
};

/** These are written as a user would write them: they reach the rest by its public names alone. */
const users = { components: ['editor'], editor: [], demo: [] };

function partOf(file) {
  const [top, folder, rest] = relative(root, file).split(/[\\/]/);
  return top === 'src' && rest ? `src/${folder}` : top;
}

function objection(file, specifier) {
  const from = partOf(file);
  const byName = ownName.test(specifier);
  const to = partOf(byName ? resolve(root, sourceOf(specifier)) : resolve(dirname(file), specifier));
  if (from in users) {
    if (users[from].includes(to)) return `${from}/ may not import ${to}/.`;
    if (!byName && to !== from && /^(src|components|editor|demo)\b/.test(to)) {
      return `${from}/ may reach ${to}/ only through a public name, such as 'lamella'.`;
    }
  } else if (from.startsWith('src')) {
    if (byName) return 'Inside src/, import by relative path.';
    if (to !== from && !allowed[from]?.includes(to)) return `${from}/ may not import ${to}/.`;
  }
}

/** An ESLint rule: imports run one way, from the demo down to src/shared/. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    // The demo's config runs before anything is built, so it takes the plugin from source.
    if (/vite\.config\.\w+$/.test(context.filename)) return {};
    const check = ({ source }) => {
      const specifier = source?.value;
      if (typeof specifier !== 'string' || !(specifier.startsWith('.') || ownName.test(specifier))) return;
      const message = objection(context.filename, specifier);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};
