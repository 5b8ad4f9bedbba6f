// `npm start`: installs what is missing and serves the site. Further arguments go to Vite.
import { installPackages } from './lib/install.mjs';
import { runScript } from './lib/run.mjs';

await installPackages();
const served = await runScript(
  'node_modules/vite/bin/vite.js',
  ['--config', 'site/vite.config.mjs', ...process.argv.slice(2)],
  {
    stdio: 'inherit',
  },
);
process.exitCode = served ? 0 : 1;
