// In a file of their own, because a bundler keeps every package that `index.ts` itself imports, used or not.
export { css, html, nothing, svg } from 'lit';
