import { build } from 'esbuild';
import { singleFiles } from '../../scripts/build/single-files.mjs';

async function bundle(name) {
  const { outputFiles } = await build({ ...singleFiles[name], write: false });
  return outputFiles[0].text;
}

/** Puts the single-file builds at the site's root. They are made from the source, so no `dist/` is needed. */
export function serveSingleFiles() {
  const names = Object.keys(singleFiles);
  return {
    name: 'demo-single-files',
    configureServer({ middlewares }) {
      for (const name of names) {
        middlewares.use(`/${name}`, (_request, response, next) =>
          bundle(name).then((code) => response.setHeader('content-type', 'text/javascript').end(code), next),
        );
      }
    },
    async generateBundle() {
      for (const fileName of names)
        this.emitFile({ type: 'asset', fileName, source: await bundle(fileName) });
    },
  };
}
