import type { StatefulApi } from 'lamella';
import { memberOf } from '../shared/dom.js';
import { byId, controlOf, hasOwnName, targetOf, valueOf } from '../shared/buttons.js';
import type { Attributes } from '../shared/managed-attributes.js';

/** The stateful element that a tab shows. */
export type Panel = HTMLElement & StatefulApi;

const FOCUSABLE =
  ':is(a[href], button, input, select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]):not(:disabled, [tabindex^="-"])';

/** The tab's panel, once that is in the page and defined. */
export function panelOf(tab: Element): Panel | undefined {
  const target = targetOf(tab) as Panel | null;
  return typeof target?.entered === 'boolean' ? target : undefined;
}

/** Whether the tab's panel is entered. Tabs with values may share a panel, and then its value decides among them. */
export function isSelected(tab: Element): boolean {
  const panel = panelOf(tab);
  const shown = panel?.getAttribute('state-value') ?? undefined;
  return !!panel?.entered && (shown === undefined || (valueOf(tab) ?? shown) === shown);
}

/** Whether the first content in `parent` takes focus, or `undefined` if there is none. */
function startsFocusable(parent: Node): boolean | undefined {
  for (const node of memberOf(parent, 'childNodes')) {
    const type = memberOf(node, 'nodeType');
    if (type === Node.TEXT_NODE && node.nodeValue?.trim()) return false;
    if (type !== Node.ELEMENT_NODE || getComputedStyle(node as Element).display === 'none') continue;
    const matches = memberOf(node as Element, 'matches');
    if (matches(FOCUSABLE)) return true;
    // An element may draw content of its own, which cannot be seen from here.
    if (matches('img, svg, canvas') || memberOf(node as Element, 'shadowRoot')) return false;
    const inner = startsFocusable(node);
    if (inner !== undefined) return inner;
  }
  return undefined;
}

/** What makes an element the panel of the tab with this id. A role, a name or a `tabindex` of the author's stays. */
export function panelAttributes(panel: Panel, tabId: string, hadFocus: boolean): Attributes {
  if ((panel.role ?? 'tabpanel') !== 'tabpanel') return {};
  const label = byId(panel, panel.getAttribute('aria-labelledby'));
  const isStop = panel.entered && (hadFocus || panel.matches(':focus') || !startsFocusable(panel));
  const hasOwnStop = (panel.getAttribute('tabindex') ?? '0') !== '0';
  const tabindex = isStop ? '0' : null;
  // Two lists may share their panels. The tab that came first goes on naming it.
  const labelId = (): string =>
    label && controlOf(label).role === 'tab' && targetOf(label) === panel ? label.id : tabId;
  return {
    role: 'tabpanel',
    'aria-labelledby': hasOwnName(panel) ? undefined : labelId(),
    tabindex: hasOwnStop ? undefined : tabindex,
  };
}
