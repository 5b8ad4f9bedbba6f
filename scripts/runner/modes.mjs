import { globSync } from 'tinyglobby';

/** The four ways to compile decorators. Test files are written for the first. */
export const modes = {
  'standard-accessor': { accessor: true, compilerOptions: {} },
  'standard-field': { accessor: false, compilerOptions: {} },
  'legacy-define': { accessor: false, compilerOptions: { experimentalDecorators: true } },
  'legacy-assign': {
    accessor: false,
    compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
  },
};

export const [defaultMode] = Object.keys(modes);

/** The seed of the random sequences for form fields and the shipped elements, and how many times the usual number of them to run. */
export const randomRuns = {
  seed: Number(process.env.LAMELLA_SEED ?? 1),
  length: Number(process.env.LAMELLA_LENGTH ?? 1),
};

/** The page for a test file. It asks for the file in `mode`, and names the mode in `window.compileMode`. */
export const pageFor = (mode) => (framework) =>
  `<!doctype html>
<html lang="en">
  <head><meta charset="utf-8"><title>Lamella tests</title></head>
  <body>
    <script type="module">
      window.compileMode = '${mode}';
      window.randomRuns = ${JSON.stringify(randomRuns)};
      window.litIssuedWarnings = new Set(['dev-mode']);
      ${mode === defaultMode ? '' : `__WTR_CONFIG__.testFile += '&mode=${mode}';`}
    </script>
    <script type="module" src="${framework}"></script>
  </body>
</html>`;

/** Runner groups that repeat each `*.modes.test.ts` among `patterns` in the other three modes. */
export function modeGroups(patterns) {
  const files = globSync(patterns).filter((file) => file.endsWith('.modes.test.ts'));
  if (files.length === 0) return [];
  return Object.keys(modes)
    .filter((name) => name !== defaultMode)
    .map((name) => ({ name, files, testRunnerHtml: pageFor(name) }));
}

/** Blanks each `accessor` keyword, which keeps positions, strings and comments as they are. */
export async function withoutAccessors(source) {
  const { default: ts } = await import('typescript');
  let result = source;
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AccessorKeyword) {
      const blank = ' '.repeat('accessor'.length);
      result = result.slice(0, node.end - blank.length) + blank + result.slice(node.end);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest));
  return result;
}
