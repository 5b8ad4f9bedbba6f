/** Whether there is no DOM, as in server rendering. Lit's own `isServer` is also true in jsdom and happy-dom. */
export const isServer: boolean = typeof HTMLInputElement === 'undefined';
