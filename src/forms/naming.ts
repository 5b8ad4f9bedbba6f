// A screen reader lands on the wrapped field or button, so that is what needs the element's name and description.
import { areSame } from './content.js';
import { impose, isLent, lend, mayLend, ownAttribute } from './lend.js';
import { indexAround, type PageIndex } from './page-index.js';

/** An id means nothing across a shadow root, so the elements themselves are passed. */
const REFERENCES = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-errormessage': 'ariaErrorMessageElements',
} as const;

type Reference = keyof typeof REFERENCES;
type Labelable = HTMLElement & { labels: NodeListOf<HTMLLabelElement> | null };

function idsIn(text: string | null): string[] {
  return text?.match(/\S+/g) ?? [];
}

function referredBy(element: Element, name: Reference): readonly Element[] {
  return (element.hasAttribute(name) && element[REFERENCES[name]]) || [];
}

/** Whether the author has set the property, which leaves no ids to restore it from. */
function hasOwnElements(control: Element, name: Reference): boolean {
  return control.getAttribute(name) === '' && !isLent(control, name) && referredBy(control, name).length > 0;
}

/** Has the control refer to `elements`, after those that its own attribute names. */
function lendElements(host: Element, control: Element, name: Reference, elements: readonly Element[]): void {
  if (!mayLend(host, control, name) || hasOwnElements(control, name)) return;
  impose(host, control, name, elements.length > 0 ? '' : null);
  if (elements.length === 0) return;
  const root = control.getRootNode() as Document | ShadowRoot;
  const own = idsIn(ownAttribute(control, name)).flatMap((id) => root.getElementById(id) ?? []);
  const wanted = [...new Set([...own, ...elements])];
  if (!areSame(wanted, referredBy(control, name))) control[REFERENCES[name]] = wanted;
}

/** Keeps the name and the description of a wrapped control in step with its element's. */
export class Naming {
  readonly #host: HTMLElement;
  readonly #onArrival: () => void;
  #index?: PageIndex;

  /** `onArrival` has the element call `pass` again. */
  constructor(host: HTMLElement, onArrival: () => void) {
    this.#host = host;
    this.#onArrival = onArrival;
  }

  pass(control: Labelable | undefined): void {
    const host = this.#host;
    if (!control || !host.isConnected) return this.stop();
    this.#index ??= indexAround(host);
    const referred = Object.keys(REFERENCES).flatMap((name) => idsIn(host.getAttribute(name)));
    this.#index.listen(this.#onArrival, [host.id, control.id, ...referred].filter(Boolean));

    const hasOwnName = ownAttribute(control, 'aria-label') || ownAttribute(control, 'aria-labelledby');
    lend(host, control, 'aria-label', hasOwnName ? null : host.getAttribute('aria-label'));
    lendElements(host, control, 'aria-labelledby', hasOwnName ? [] : this.#namers(control, this.#index));
    for (const name of ['aria-describedby', 'aria-errormessage'] as const) {
      lendElements(host, control, name, referredBy(host, name));
    }
  }

  /** For an element that leaves its tree. */
  stop(): void {
    this.#index?.stop(this.#onArrival);
    this.#index = undefined;
  }

  /** As on a native field, `aria-labelledby` comes first, then `aria-label`, and then the labels. */
  #namers(control: Labelable, index: PageIndex): readonly Element[] {
    const host = this.#host;
    const named = referredBy(host, 'aria-labelledby');
    if (named.length > 0 || host.getAttribute('aria-label')?.trim()) return named;
    const ownLabels = host.contains(control) ? index.labelsOf(control) : control.labels;
    return ownLabels?.length ? [] : index.labelsOf(host);
  }
}
