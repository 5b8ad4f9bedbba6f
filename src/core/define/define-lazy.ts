import { report } from '../../shared/messages.js';
import { watchTag } from './arrivals.js';
import { define } from './define.js';

/** When `defineLazy` loads: as soon as the tag is in the document, or once it scrolls into view. */
export interface LazyOptions {
  when?: 'present' | 'visible';
}

/**
 * Loads an element's module when its tag first appears in the page, or in a shadow root there. The module defines the tag
 * itself, or has the class as its default export. A load that fails is reported, and tried again
 * when the tag next appears.
 *
 * @example defineLazy('photo-gallery', () => import('./photo-gallery.js'), { when: 'visible' });
 */
export function defineLazy(name: string, load: () => Promise<unknown>, { when }: LazyOptions = {}): void {
  if (!/^[a-z][^\sA-Z/>]*$/.test(name) || !name.includes('-')) {
    throw new Error(`<${name}> is not a valid tag. Use lower case and a hyphen, as in "my-element".`);
  }
  // There is no document to watch on a server.
  if (typeof MutationObserver === 'undefined' || customElements.get(name)) return;

  let isLoading = false;

  async function loadOnce(): Promise<void> {
    if (isLoading) return;
    isLoading = true;
    try {
      const loaded = await load();
      const Class = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
      if (customElements.get(name)) return;
      if (typeof Class !== 'function') {
        throw new Error('the module neither defines the tag nor exports a default class');
      }
      define(name, Class as CustomElementConstructor);
    } catch (cause) {
      isLoading = false;
      report(new Error(`<${name}> could not be loaded: ${String(cause)}`, { cause }));
    }
  }

  const visibility = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) void loadOnce();
  });

  const stop = watchTag(name, (element) => {
    if (when === 'visible') visibility.observe(element);
    else void loadOnce();
  });
  void customElements.whenDefined(name).then(() => {
    stop();
    visibility.disconnect();
  });
}
