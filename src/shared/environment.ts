/**
 * Whether there is no DOM, as in server rendering. Lit's own `isServer` only says that Node loaded it, so it is also
 * true in jsdom and happy-dom. Lit's DOM shim for servers has a `document`, but no built-in elements.
 */
export const isServer: boolean = typeof HTMLInputElement === 'undefined';
