import { isClass, nameOf } from '../classes/members.js';
import { isThenable } from '../classes/thenable.js';
import { copyToClass, rivalsOf, type Rule } from './copy.js';
import { exportsOf } from './modules.js';
import type { Copied } from './sources.js';
import type { AbstractConstructor } from '../classes/constructors.js';

type PartOf<Source> = Source extends { default: infer Part } ? Part : Source;
type Supplemented<Class, Source> = Copied<Class, [PartOf<Source>]>;

const noneTwice: Rule = (claim) => {
  const rivals = rivalsOf(claim);
  return rivals.length > 1
    ? claim.refuse(rivals, 'The parts of a class share one set of names: rename one.')
    : rivals[0];
};

function add(Class: AbstractConstructor, entries: [place: string, source: unknown][]): unknown {
  if (entries.some(([, source]) => isThenable(source))) {
    const loading = entries.map(async ([place, source]): Promise<[string, unknown]> => [place, await source]);
    return Promise.all(loading).then((loaded) => add(Class, loaded));
  }
  const parts = entries.flatMap(([place, source]) => {
    const found = exportsOf(source, isClass);
    if (found.length) return found;
    throw new TypeError(
      `supplement on ${nameOf(Class)}: ${place} exports no class. Export the partial class from it.`,
    );
  });
  copyToClass('supplement', Class, parts, noneTwice);
  return Class;
}

/**
 * Adds a partial class once it has loaded: `await supplement(Editor, import('./undo.js'))`.
 *
 * @example
 * ```ts
 * import { supplement } from 'lamella/compose';
 *
 * class Undoing {
 *   undo(): string {
 *     return 'undone';
 *   }
 * }
 *
 * // In an app, this is `import('./undoing.js')`.
 * const loading = Promise.resolve({ default: Undoing });
 *
 * const Notepad = await supplement(class {}, loading);
 * console.log(new Notepad().undo()); // undone
 * ```
 */
export function supplement<Class extends AbstractConstructor, Source extends object>(
  Class: Class,
  part: PromiseLike<Source>,
): Promise<Supplemented<Class, Source>>;
/** Adds the members of a partial class, or of a module that exports one, and returns the class. */
export function supplement<Class extends AbstractConstructor, Source extends object>(
  Class: Class,
  part: Source,
): Supplemented<Class, Source>;
export function supplement(Class: AbstractConstructor, part: unknown): unknown {
  return add(Class, [['the module', part]]);
}

/**
 * Loads the modules of a lazy `import.meta.glob`, then adds all their partial classes or none.
 *
 * @example
 * ```ts
 * import { supplementAll } from 'lamella/compose';
 *
 * class Undoing {
 *   undo(): void {}
 * }
 *
 * // With Vite, this is `import.meta.glob('./parts/*.ts')`.
 * const parts = { './parts/undoing.ts': async () => ({ default: Undoing }) };
 *
 * const Notepad = await supplementAll(class {}, parts);
 * console.log('undo' in new Notepad()); // true
 * ```
 */
export function supplementAll<Class extends AbstractConstructor>(
  Class: Class,
  modules: Record<string, () => PromiseLike<unknown>>,
): Promise<Class>;
/** Adds the partial classes of an eager `import.meta.glob`, all or none, and returns the class. */
export function supplementAll<Class extends AbstractConstructor>(
  Class: Class,
  modules: Record<string, unknown>,
): Class;
export function supplementAll(Class: AbstractConstructor, modules: Record<string, unknown>): unknown {
  const load = (module: unknown): unknown =>
    typeof module === 'function' && !module.prototype ? module() : module;
  return add(
    Class,
    Object.entries(modules).map(([path, module]) => [path, load(module)]),
  );
}
