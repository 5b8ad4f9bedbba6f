// What `npm start` serves: the examples, and the manual under /docs/.
import { mergeConfig } from 'vite';
import examples from '../demo/vite.config.ts';
import { serveManual } from './serve-manual.mjs';

export default mergeConfig(examples, { plugins: [serveManual()] });
