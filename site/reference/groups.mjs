/**
 * The headings under which a module lists its exports. TypeDoc would go by how each is declared, and so
 * put `@prop` among variables and `@uiEvent` among functions.
 */
export const GROUPS = { values: 'Classes, functions and decorators', types: 'Types' };
