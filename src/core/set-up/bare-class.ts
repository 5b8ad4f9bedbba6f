import { warnOnce } from '../../shared/warn.js';
import { RUNS_HOOKS } from '../kernel/life.js';

/** For the development build: warns of an element whose class lacks the layer that the decorator needs. */
export function warnOnBareClass(element: object, decorator: string, instead: string): void {
  if (element.constructor[Symbol.metadata]?.[RUNS_HOOKS]) return;
  const { localName } = element as Element;
  warnOnce(
    `<${localName}> @${decorator} does nothing on a bare Lit class. Extend CoreComponent or Component, or ${instead}.`,
  );
}

/** The same for each instance of a class. */
export function warnOnBareInstances(Class: object, decorator: string, instead: string): void {
  const LitClass = Class as { addInitializer?(initializer: (element: object) => void): void };
  LitClass.addInitializer?.((element) => warnOnBareClass(element, decorator, instead));
}
