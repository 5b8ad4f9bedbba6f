// Preloaded into the Node tests, so that the parts of src/ that never reach a browser are counted too.
import { register } from 'node:module';
import { saveCounters } from './instrument.mjs';

register('./node-hooks.mjs', import.meta.url);
process.on('exit', () => saveCounters(globalThis.__coverage__));
