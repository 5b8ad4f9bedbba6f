/** What is wrong in the markup of VitePress's search, and what takes its place. */
const CORRECTIONS = [
  // The whole box is a button, whose content screen readers leave out.
  [
    /role="button"[^>]*aria-labelledby="localsearch-label"/,
    'role="dialog" aria-modal="true" aria-label="Search"',
  ],
  // Each option holds a link. Here the link is the option, and its text is its name.
  [/(:id="'localsearch-item-[^>]*role="option")\s*>\s*<a\b/, 'role="none"><a $1'],
  [/:aria-label="\[\.\.\.p\.titles.*/, ''],
  // A key has a label, and no role that takes one.
  [/<kbd :aria-label/g, '<kbd role="img" :aria-label'],
];

/** A Vite plugin that makes VitePress's search pass axe-core. Remove it once the suite `site` passes without it. */
export function correctSearchRoles() {
  return {
    name: 'site-search-roles',
    enforce: 'pre',
    transform: {
      filter: { id: /VPLocalSearchBox\.vue$/ },
      handler: (code) => CORRECTIONS.reduce((text, [wrong, right]) => text.replace(wrong, right), code),
    },
  };
}
