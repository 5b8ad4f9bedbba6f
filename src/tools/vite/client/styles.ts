import type { CSSResult, CSSResultOrNative, LitElement } from 'lit';
import { hotHooks } from '../../../shared/hot.js';
import {
  collectedStylesOf,
  collectStylesAgain,
  flattenStyles,
  hasCollectedStyles,
} from '../../../shared/lit-internals.js';

type ElementClass = typeof LitElement;

const sheetOf = (style: CSSResultOrNative): CSSStyleSheet =>
  (style as CSSResult).styleSheet ?? (style as CSSStyleSheet);

/** `list` with `after` where `before` was. What else is in it keeps its side. */
function swap<Item>(list: Item[], before: Item[], after: Item[]): Item[] {
  const rest = list.filter((item) => !before.includes(item));
  const at = list.findIndex((item) => before.includes(item));
  return rest.toSpliced(Math.max(at, 0), 0, ...after);
}

/** The class and those of its subclasses that are known, each after its parent. */
function familyOf(Class: ElementClass, known: ElementClass[]): Set<ElementClass> {
  const lineOf = (Each: ElementClass): ElementClass[] =>
    Each.prototype instanceof Class ? [...lineOf(Object.getPrototypeOf(Each)), Each] : [];
  return new Set([Class, ...known.flatMap(lineOf)]);
}

function setStyles(Class: ElementClass, value: unknown): void {
  Object.defineProperty(Class, 'styles', { value, writable: true, configurable: true });
}

/** Gives `Class` the styles of `Next`, and with it the subclasses that use them, and `hosts`. */
export function restyle(
  Class: ElementClass,
  Next: ElementClass,
  known: ElementClass[],
  hosts: LitElement[],
): void {
  const before = flattenStyles(Class);
  const after = flattenStyles(Next);
  setStyles(Class, Next.styles);

  for (const Each of familyOf(Class, [...known, ...hosts.map((host) => host.constructor as ElementClass)])) {
    // A subclass that lists its parent's styles has a copy of the old ones. A getter would look again.
    const hasOwnList = Each !== Class && Object.getOwnPropertyDescriptor(Each, 'styles')?.value;
    const listed = hasOwnList ? flattenStyles(Each) : [];
    const listsOldStyles = before.length > 0 && before.every((style) => listed.includes(style));
    if (listsOldStyles) setStyles(Each, swap(listed, before, after));
    if (!hasCollectedStyles(Each)) continue;

    const old = collectedStylesOf(Each);
    collectStylesAgain(Each);
    const styles = collectedStylesOf(Each);
    const own = hosts.filter((host) => host.constructor === Each);
    for (const { renderRoot, ownerDocument } of own) {
      if (renderRoot instanceof ShadowRoot && ownerDocument === document) {
        renderRoot.adoptedStyleSheets = swap(
          [...renderRoot.adoptedStyleSheets],
          old.map(sheetOf),
          styles.map(sheetOf),
        );
      }
    }
    hotHooks().restyle?.(old, styles, own);
  }
}
