// Vitest runs this before each test file in Node. It adds to jsdom or happy-dom what Lamella uses and they lack.
import { setTimeout as nextTask } from 'node:timers/promises';
// @ts-expect-error Only a project that runs Vitest has it.
import { afterAll } from 'vitest';
import { isServer } from '../../../shared/environment.js';
import { supplyInternals } from './internals.js';
import { supplyLayout } from './layout.js';
import { supplyReflection } from './reflection.js';
import { supplyTopLayer } from './top-layer.js';
import { supplyWindow } from './window.js';

const SUPPLIED = Symbol.for('lamella.stand-ins');

// Test files that are not isolated share one DOM.
if (!isServer && !(SUPPLIED in HTMLElement)) {
  Object.defineProperty(HTMLElement, SUPPLIED, {});
  supplyLayout();
  supplyReflection();
  supplyInternals();
  supplyTopLayer();
}

/** Vitest takes the DOM's globals away before it closes the page, and elements need them to leave it. */
async function emptyPage(): Promise<void> {
  document.body?.replaceChildren();
  await nextTask();
}

if (!isServer) {
  supplyWindow();
  afterAll(emptyPage);
}
