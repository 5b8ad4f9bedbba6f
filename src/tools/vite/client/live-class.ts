import type { LitElement } from 'lit';
import { hotHooks } from '../../../shared/hot.js';
import { holdFocus } from './focus.js';
import { Methods } from './methods.js';
import { partsOf, type Method, type Outline, type Part } from './protocol.js';
import { calledToRender, calledToStart, watchStart, type Code, type Runs } from './runs.js';
import { restyle } from './styles.js';

/** A class that looks like an element's. Only running it shows whether it is Lit's. */
export type ElementClass = typeof LitElement;

type Host = LitElement & { renderComponent?(): void };

/** Every class that a hot update can reach. Some are subclasses of others. */
const everyClass = new Map<ElementClass, Code>();

const isRelated = (One: ElementClass, Other: ElementClass): boolean =>
  One === Other || One.prototype instanceof Other || Other.prototype instanceof One;

/** A class that the page uses, and its instances. */
export class LiveClass {
  Class?: ElementClass;

  readonly #name: string;
  readonly #hosts = new Set<WeakRef<Host>>();
  readonly #collected = new FinalizationRegistry<WeakRef<Host>>((gone) => this.#hosts.delete(gone));
  #methods!: Methods;
  #handlers!: string[];

  constructor(name: string) {
    this.#name = name;
  }

  begin(Class: ElementClass, { methods, handlers }: Outline, parts: Map<string, Part>): void {
    this.Class = Class;
    this.#methods = new Methods(Class, methods);
    this.#handlers = handlers;
    everyClass.set(Class, { name: this.#name, methods, parts });
  }

  /** Notes an instance. A search of the page would miss those that are away, or in a closed shadow root. */
  track(host: HTMLElement): void {
    const reference = new WeakRef(host as Host);
    this.#hosts.add(reference);
    this.#collected.register(host, reference);
    watchStart(host as Host);
  }

  /** The first of the changed methods that a fresh load would run, and an update would not. */
  missedMethod({ methods }: Outline, changed: (id: string) => boolean, runs: Runs): Method | undefined {
    const Class = this.Class!;
    const family = [...everyClass].filter(([Other]) => isRelated(Class, Other)).map(([, code]) => code);
    const before = everyClass.get(Class)!.methods;
    const stale = before.find((method) => changed(method.id) && runs.hasLastingResult(method, family));
    if (stale) return stale;

    const isNew = ({ id }: Method): boolean => !before.some((method) => method.id === id);
    const wouldHaveRun = ({ name, key, repeatedBy }: Method): boolean => {
      if (repeatedBy) return false;
      const overrides = key in Class.prototype;
      return calledToStart(family).has(name) || (overrides && !calledToRender(family).has(name));
    };
    return methods.filter(isNew).find(wouldHaveRun);
  }

  /** Takes over what has changed in `Next`. Returns why it cannot, if it cannot. */
  update(
    Next: ElementClass,
    { methods, handlers }: Outline,
    moduleParts: Map<string, Part>,
    changed: (id: string) => boolean,
    forward: (id: string, body: unknown) => void,
  ): string | undefined {
    const Class = this.Class!;
    const parts = partsOf(this.#name);
    if (!('addInitializer' in Class)) return `${this.#name} is not a Lit element`;
    const hosts = [...this.#hosts].flatMap((reference) => reference.deref() ?? []);

    everyClass.set(Class, { name: this.#name, methods, parts: moduleParts });
    const hasNewCode = this.#methods.update(Next, methods, changed, forward);
    if (changed(parts.template)) this.#methods.copy(Next, 'render');
    if (changed(parts.styles)) restyle(Class, Next, [...everyClass.keys()], hosts);
    if (changed(parts.handlers)) {
      if (!hotHooks().rebind?.(Class, Next, [...this.#handlers, ...handlers], hosts)) {
        return `${parts.handlers} cannot be changed in place`;
      }
      this.#handlers = handlers;
    }
    if (hasNewCode || changed(parts.template)) void render(hosts);
  }
}

async function render(hosts: Host[]): Promise<void> {
  const restoreFocus = holdFocus(hosts);
  for (const host of hosts) {
    // Only this renders a string template again. The wait keeps a template's error from stopping the others.
    if (host.hasUpdated && host.renderComponent) queueMicrotask(() => host.renderComponent!());
    else host.requestUpdate();
  }
  await Promise.allSettled(hosts.filter((host) => host.hasUpdated).map((host) => host.updateComplete));
  await restoreFocus();
}
