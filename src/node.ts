// What Node loads for `lamella`. As in Lit, what only a server needs stays out of browsers this way.
import { supplyServerDom } from './core/kernel/server-dom.js';

supplyServerDom();

export * from './index.js';
