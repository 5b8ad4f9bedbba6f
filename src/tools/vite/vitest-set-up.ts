// Vitest runs this before each test file in Node, after the stand-ins.
import { setTimeout as nextTask } from 'node:timers/promises';
// @ts-expect-error Only a project that runs Vitest has it.
import { afterAll } from 'vitest';
import { isServer } from '../../shared/environment.js';

/** Vitest takes the DOM's globals away before it closes the page, and elements need them to leave it. */
async function emptyPage(): Promise<void> {
  document.body?.replaceChildren();
  await nextTask();
}

if (!isServer) afterAll(emptyPage);
