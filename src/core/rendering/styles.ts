import type { CSSResult, CSSResultOrNative } from 'lit';
import { obtain } from '../../shared/obtain.js';

// A constructed sheet belongs to one document, so each document has its own.
const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative[], Map<string, CSSStyleSheet>>>();

/** Limits each selector of a list to `tag`, for which `:host` stands. The tag adds no specificity, so the page can override it. */
function scopeSelectors(selectors: string, tag: string): string {
  let depth = 0;
  return selectors
    .replace(/\\.|"(?:\\.|[^"\\])*"|[(),]/g, (token) => {
      depth += token === '(' ? 1 : token === ')' ? -1 : 0;
      return token === ',' && !depth ? '\0' : token;
    })
    .split('\0')
    .map((selector) =>
      `:where(${tag}) ${selector.trim()}`.replace(/ :host(?![\w-])(\()?/, (_, open) => (open ? ':is(' : '')),
    )
    .join();
}

function scopeRules(rules: CSSRuleList | undefined, tag: string): void {
  for (const rule of (rules ?? []) as Iterable<CSSStyleRule>) {
    if (rule.selectorText) rule.selectorText = scopeSelectors(rule.selectorText, tag);
    else scopeRules(rule.cssRules, tag);
  }
}

function textOf(style: CSSResultOrNative): string {
  return (
    (style as CSSResult).cssText ??
    Array.from((style as CSSStyleSheet).cssRules, (rule) => rule.cssText).join('')
  );
}

/** Adopts a class's styles into `root` once, as a sheet of the root's own document, scoped to `tag` if given. */
export function adoptInto(root: Document | ShadowRoot, styles: CSSResultOrNative[], tag = ''): void {
  const document = root.ownerDocument ?? root;
  const view = document.defaultView;
  if (!view || !root.adoptedStyleSheets) return;
  const byStyles = obtain(sheetsByDocument, document, () => new Map());
  const sheet = obtain(
    obtain(byStyles, styles, () => new Map()),
    tag,
    () => {
      const created = new view.CSSStyleSheet();
      created.replaceSync(styles.map(textOf).join(''));
      if (tag) scopeRules(created.cssRules, CSS.escape(tag));
      return created;
    },
  );
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}
