import { kebabCase } from '../../shared/kebab-case.js';
import { quote, report, toText } from '../../shared/messages.js';
import { watchTag } from './arrivals.js';
import { TRIGGERS } from './triggers.js';

/** The options of `defineLazy`. */
export interface LazyOptions {
  /**
   * When to load: as soon as the tag is in the page (`present`, the default), once it scrolls into view, when the browser
   * is idle, or when the pointer or the focus reaches it or a button that commands it.
   */
  when?: 'present' | 'visible' | 'idle' | 'interaction';
}

type Loader = () => Promise<unknown>;

/** The name of a file, or if that has no hyphen, as `index` has not, the name of its folder. */
function tagOf(path: string): string {
  const [file = '', folder = ''] = path.split('/').reverse();
  const names = [file.replace(/\..*/, ''), folder].map(kebabCase);
  return names.find((name) => name.includes('-')) ?? path;
}

function defineOne(name: string, load: Loader, { when = 'present' }: LazyOptions = {}): void {
  if (!/^[a-z][^\sA-Z/>]*$/.test(name) || !name.includes('-')) {
    throw new Error(`<${name}> is not a valid tag. Use lower case and a hyphen, as in "my-element".`);
  }
  DEV: if (!Object.hasOwn(TRIGGERS, when)) {
    console.warn(
      `<${name}> when=${quote(when)}: wanted one of ${Object.keys(TRIGGERS).join(', ')}. Using "present".`,
    );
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
      // Not through `define`, which would bring the kernel along before any element needs it.
      customElements.define(name, Class as CustomElementConstructor);
    } catch (cause) {
      isLoading = false;
      report(new Error(`<${name}> could not be loaded: ${toText(cause)}`, { cause }));
    }
  }

  const waiting = new AbortController();
  const trigger = TRIGGERS[when] ?? TRIGGERS.present;
  const stop = watchTag(name, trigger(name, loadOnce, waiting.signal));
  void customElements.whenDefined(name).then(() => {
    stop();
    waiting.abort();
  });
}

/**
 * Loads an element's module when its tag first appears in the page, or in a shadow root there. The module defines the tag
 * itself, or has the class as its default export. A load that fails is reported, and tried again at the next occasion.
 *
 * @example
 * ```ts
 * import { defineLazy } from 'lamella';
 *
 * defineLazy('lm-popup', () => import('lamella/components/popup'), { when: 'interaction' });
 * ```
 */
export function defineLazy(name: string, load: Loader, options?: LazyOptions): void;
/**
 * Does that for each module of a folder. The tags are the names of the files, or of their folders.
 *
 * @example
 * ```ts
 * import { defineLazy } from 'lamella';
 *
 * defineLazy(import.meta.glob('./elements/*.ts'), { when: 'visible' });
 * ```
 */
export function defineLazy(modules: Record<string, Loader>, options?: LazyOptions): void;
export function defineLazy(
  first: string | Record<string, Loader>,
  second?: Loader | LazyOptions,
  options?: LazyOptions,
): void {
  if (typeof first !== 'object') return defineOne(first, second as Loader, options);
  const paths = Object.keys(first);
  DEV: for (const [index, tag] of paths.map(tagOf).entries()) {
    const earlier = paths.slice(0, index).find((path) => tagOf(path) === tag);
    if (earlier) {
      console.warn(`defineLazy: ${earlier} and ${paths[index]} both stand for <${tag}>. Narrow the pattern.`);
    }
  }
  for (const path of paths) defineOne(tagOf(path), first[path]!, second as LazyOptions);
}
