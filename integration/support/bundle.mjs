/** Bundles a project's `entry` into its page.js with esbuild. */
export const bundle = (app, entry, ...flags) =>
  app.run(
    '.bin/esbuild',
    entry,
    '--bundle',
    '--format=esm',
    '--target=es2022',
    '--outfile=page.js',
    ...flags,
  );
