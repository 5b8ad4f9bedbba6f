/**
 * What a Vite build with `lamella/vite` does to a file. `compile` strips the types with Vite's own step and
 * runs the built plugin. `helper` is an esbuild plugin for the module that the result imports.
 */
export async function viteCompiler() {
  // Not imported at the top, because a run builds dist/ after it has loaded this module.
  const { lamella } = await import('../../dist/tools/vite/index.js');
  const { transformWithOxc } = await import('vite');
  const plugin = lamella();
  return {
    async compile(source, path) {
      const { code } = await transformWithOxc(source, path, { tsconfig: false });
      return (await plugin.transform(code, path))?.code ?? code;
    },
    helper: {
      name: 'vite-helper',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'vite' }));
        onLoad({ filter: /./, namespace: 'vite' }, async ({ path }) => ({
          contents: await plugin.load(plugin.resolveId(path)),
        }));
      },
    },
  };
}
