// The browser's side of hot updates. A save runs the whole module again, but the page goes on using the classes
// and values of the first run. The later classes only supply what is copied to those.
import { obtain } from '../../../shared/obtain.js';
import { LiveClass, type ElementClass } from './live-class.js';
import {
  OBSTACLE_EVENT,
  RELOAD_EVENT,
  SAVE_EVENT,
  type Obstacle,
  type Outline,
  type Part,
} from './protocol.js';
import { Runs } from './runs.js';

/** What is used of Vite's `import.meta.hot`. */
interface Hot {
  data: { lamella?: Shared };
  send(event: string, message: string): void;
  on<Data>(event: string, listener: (data: Data) => void): void;
}

type Call = (...args: unknown[]) => unknown;

/** What all the runs of one module share. */
interface Shared {
  /** The last run that began, and the last that the page took over. */
  latest?: Version;
  applied?: Version;
  classes: Map<string, LiveClass>;
  keys: Map<string, symbol>;
  /** The newest body of each method that has changed, and the run that it is from. */
  bodies: Map<string, [run: number, body: unknown]>;
  runs: Runs;
  /** The file that was saved last, which may be another than this one. */
  saved?: string;
}

/** Whether two runs got the same value from an import. Undefined while a circle of imports has yet to set it. */
function isSameImport(before: () => unknown, after: () => unknown): boolean | undefined {
  try {
    return Object.is(before(), after());
  } catch {
    return undefined;
  }
}

/** One run of a module. The code that the plugin adds to the module calls it. */
export class Version {
  /** Whether this is the page's first run of the module. */
  readonly first: boolean;

  readonly #hot?: Hot;
  readonly #file: string;
  readonly #parts: Map<string, Part>;
  readonly #shared: Shared;
  readonly #run: number;
  readonly #values = new Map<string, object>();
  readonly #classes: [LiveClass, ElementClass, Outline][] = [];
  /** The imports that could not be read yet, and were taken to be unchanged. */
  readonly #assumed: [before: () => unknown, after: () => unknown][] = [];
  #reloading = false;

  constructor(hot: Hot | undefined, file: string, parts: [string, Part][]) {
    const shared: Shared = hot?.data.lamella ?? {
      classes: new Map(),
      keys: new Map(),
      bodies: new Map(),
      runs: new Runs(),
    };
    if (hot) hot.data.lamella = shared;
    this.#hot = hot;
    this.#file = file;
    this.#parts = new Map(parts);
    this.#shared = shared;
    this.#run = shared.latest ? shared.latest.#run + 1 : 0;
    this.first = this.#run === 0;
    shared.latest = this;
    hot?.on<string>(SAVE_EVENT, (saved) => {
      shared.saved = saved;
    });
    hot?.on<Obstacle>(OBSTACLE_EVENT, (found) => {
      if (found.element === file) this.#reload(found.reason, found.file);
    });
    if (!this.first) this.#compareFixedParts();
  }

  /** Stands in for a decorator whose work is done. */
  readonly skip = (): void => {};

  /** Stands in for a `#private` name, which the methods of a later class could not use. */
  key(name: string): symbol {
    return obtain(this.#shared.keys, name, () => Symbol(name));
  }

  /** The value that a part had, in a box, unless the part has changed. */
  kept(id: string): object | undefined {
    const { applied } = this.#shared;
    const box = applied && !this.#changed(id) ? applied.#values.get(id) : undefined;
    return box && this.keep(id, box);
  }

  keep(id: string, box: object): object {
    this.#values.set(id, box);
    return box;
  }

  /** Notes that a method runs. */
  ran(id: string, host: object): void {
    this.#shared.runs.note(id, host);
  }

  /** What to call in place of a method of this run. A listener or a decorator may hold on to the old function. */
  newer(id: string): unknown {
    const [run = 0, body] = this.#shared.bodies.get(id) ?? [];
    return run > this.#run ? body : undefined;
  }

  /** Stands in for a field's arrow function, which the method `key` makes. */
  relay(host: Record<symbol, () => Call>, id: string, key: symbol, name: string, length: number): Call {
    const call: Call = (...args) => {
      this.ran(id, host);
      return host[key]!()(...args);
    };
    return Object.defineProperties(call, { name: { value: name }, length: { value: length } });
  }

  /** The class that the page uses. While the first is being made, that is `Class`. */
  original(name: string, Class: ElementClass): ElementClass {
    return this.#live(name).Class ?? Class;
  }

  track(name: string, host: HTMLElement): void {
    this.#live(name).track(host);
  }

  /** Takes a class of this run, and returns the one that the module is to go on with. */
  adopt(name: string, Class: ElementClass, outline: Outline): ElementClass {
    const live = this.#live(name);
    if (this.first) live.begin(Class, outline, this.#parts);
    else this.#classes.push([live, Class, outline]);
    return this.original(name, Class);
  }

  /** For the end of the module, so that a run that throws changes nothing. */
  done(): void {
    if (this.#reloading) return;
    const changed = (id: string): boolean => this.#changed(id);
    const forward = (id: string, body: unknown): void => {
      this.#shared.bodies.set(id, [this.#run, body]);
    };
    for (const [live, , outline] of this.#classes) {
      const missed = live.missedMethod(outline, changed, this.#shared.runs);
      if (missed) return this.#reloadFor(missed.id);
    }
    for (const [live, Next, outline] of this.#classes) {
      const obstacle = live.update(Next, outline, this.#parts, changed, forward);
      if (obstacle) return this.#reload(obstacle);
    }
    this.#shared.applied = this;
  }

  /** Vite calls it with the run after this one, or with nothing if that failed. */
  readonly replaced = (next: unknown): void => {
    const { latest, applied } = this.#shared;
    if (latest === this) {
      if (next) this.#reload('it no longer has an element that can be updated');
    } else if (latest !== applied) {
      latest!.#reload('it threw when it ran again');
    } else if (!latest!.#assumed.every(([before, after]) => isSameImport(before, after))) {
      latest!.#reload(`${this.#file} imports it in a circle`, this.#shared.saved);
    }
  };

  #live(name: string): LiveClass {
    return obtain(this.#shared.classes, name, () => new LiveClass(name));
  }

  #changed(id: string): boolean {
    const before = this.#shared.applied!.#parts.get(id);
    const after = this.#parts.get(id);
    if (!before || !after) return before !== after;
    if (before.hash !== after.hash) return true;
    return after.imports.some((read, index) => {
      const isSame = isSameImport(before.imports[index]!, read);
      if (isSame === undefined) this.#assumed.push([before.imports[index]!, read]);
      return isSame === false;
    });
  }

  /** Reloads if a part that has run for good has changed. */
  #compareFixedParts(): void {
    const { applied } = this.#shared;
    if (!applied) return this.#reload('its first run failed');
    for (const id of new Set([...this.#parts.keys(), ...applied.#parts.keys()])) {
      const isFixed = applied.#parts.get(id)?.fixed || this.#parts.get(id)?.fixed;
      if (isFixed && this.#changed(id)) return this.#reloadFor(id);
    }
  }

  /** Reloads for a part that has changed. */
  #reloadFor(id: string): void {
    const { applied, saved = this.#file } = this.#shared;
    if (!applied!.#parts.has(id)) this.#reload(`${id} is new`);
    else if (!this.#parts.has(id)) this.#reload(`${id} is gone`);
    else if (saved === this.#file) this.#reload(`${id} has changed`);
    else this.#reload(`${id} has changed with it`, saved);
  }

  #reload(reason: string, file: string = this.#file): void {
    if (this.#reloading) return;
    const message = `[lamella] Reloading for ${file}: ${reason}.`;
    this.#reloading = true;
    console.info(message);
    this.#hot!.send(RELOAD_EVENT, message);
    location.reload();
  }
}
