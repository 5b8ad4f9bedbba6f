// An element is placed through CSS variables and one rule that reads them, so the page's own rules can override any part.
import { windowOf } from '../../shared/dom.js';
import { obtain } from '../../shared/obtain.js';

/** On an element while it is shown. */
const MARK = 'data-lm-anchored';

const NAMES = {
  area: '--_area',
  fallbacks: '--_fallbacks',
  inset: '--_inset',
  margin: '--_margin',
  room: '--_room',
  zoom: '--_zoom',
  width: '--lm-anchor-width',
} as const;

/** With none of them, the element is in the middle of the screen. */
export type Variables = Partial<Record<keyof typeof NAMES, string>>;

// The variables are reset, so that an element does not inherit the place of one around it. Under zoom, the viewport's
// units grow like any other.
const RULE = `:where([${MARK}]) {
  ${Object.values(NAMES).join(': initial; ')}: initial;
  --lm-anchor-max-width: calc(100vw / var(--_zoom, 1) - 1rem);
  position: fixed;
  position-anchor: auto;
  position-area: var(--_area, none);
  position-try-fallbacks: var(--_fallbacks, none);
  position-visibility: always;
  inset: var(--_inset, 0);
  box-sizing: border-box;
  max-height: min(var(--_room, 100dvh), 100dvh / var(--_zoom, 1) - 1rem);
  margin: var(--_margin, auto);
}`;

// A constructed sheet belongs to one document.
const sheets = new WeakMap<Document, CSSStyleSheet>();

function adoptRule(element: Element): void {
  const view = windowOf(element);
  const adopted = (element.getRootNode() as Partial<Document>).adoptedStyleSheets;
  if (!view || !adopted) return;
  const sheet = obtain(sheets, element.ownerDocument, () => {
    const made = new view.CSSStyleSheet();
    made.replaceSync(RULE);
    return made;
  });
  if (!adopted.includes(sheet)) adopted.push(sheet);
}

/** Gives the element exactly these variables, or with none takes it out of the rule. What is right already is not touched. */
export function writeVariables(element: HTMLElement, variables?: Variables): void {
  if (variables) adoptRule(element);
  if (element.hasAttribute(MARK) !== !!variables) element.toggleAttribute(MARK);
  for (const [key, name] of Object.entries(NAMES)) {
    const value = variables?.[key as keyof Variables] ?? '';
    if (element.style.getPropertyValue(name) !== value) element.style.setProperty(name, value);
  }
}
