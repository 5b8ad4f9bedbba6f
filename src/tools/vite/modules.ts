const SCRIPT = /\.[cm]?[jt]sx?(?:\?|$)/;
const COMPONENT = /\.(?:vue|svelte|astro)(?:\?|$)|[?&]vue&/;
const SCRIPT_BLOCK = /[?&]type=script(?:&|$)/;
const NOT_CODE = /[?&](?:raw|url|type=style)(?:&|$)/;

// An `@` after a quote starts a string, such as a package's name.
const MAYBE_DECORATED = /(?<!["'])@\s*[\p{ID_Start}_$(/]|\baccessor\b/u;

/** A `component` is markup until its framework's plugin has compiled it. */
export function kindOf(id: string): 'script' | 'component' | 'other' {
  if (NOT_CODE.test(id)) return 'other';
  if (COMPONENT.test(id) && !SCRIPT_BLOCK.test(id)) return 'component';
  return SCRIPT.test(id) ? 'script' : 'other';
}

/** A cheap first look, which spares most files the parser. */
export function mayBeDecorated(code: string): boolean {
  return MAYBE_DECORATED.test(code);
}
