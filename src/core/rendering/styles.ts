import type { CSSResult, CSSResultOrNative } from 'lit';
import { windowOf } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';
import { fillScoped } from './scope.js';

// A constructed sheet belongs to one document, so each document has its own.
const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative[], Map<string, CSSStyleSheet>>>();

function textOf(style: CSSResultOrNative): string {
  return (
    (style as CSSResult).cssText ??
    Array.from((style as CSSStyleSheet).cssRules, (rule) => rule.cssText).join('')
  );
}

function fill(sheet: CSSStyleSheet, styles: CSSResultOrNative[], tag: string): CSSStyleSheet {
  const text = styles.map(textOf).join('');
  if (tag) fillScoped(sheet, text, tag);
  else sheet.replaceSync(text);
  return sheet;
}

/** Adopts a class's styles into `root` once, as a sheet of the root's own document, scoped to `tag` if given. */
export function adoptInto(root: Document | ShadowRoot, styles: CSSResultOrNative[], tag = ''): void {
  const document = root.ownerDocument ?? root;
  const view = windowOf(root);
  if (!view || !root.adoptedStyleSheets) return;
  const byStyles = obtain(sheetsByDocument, document, () => new Map());
  const byTag = obtain(byStyles, styles, () => new Map());
  const sheet = obtain(byTag, tag, () => fill(new view.CSSStyleSheet(), styles, tag));
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
}

/** For a hot update: the sheets that `document` has for `before` hold `after` from now on, wherever they are adopted. */
export function refill(document: Document, before: CSSResultOrNative[], after: CSSResultOrNative[]): void {
  const byStyles = sheetsByDocument.get(document);
  const sheets = byStyles?.get(before);
  if (!byStyles || !sheets) return;
  byStyles.set(after, sheets);
  for (const [tag, sheet] of sheets) fill(sheet, after, tag);
}
