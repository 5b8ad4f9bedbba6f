import { nameOf } from '../../shared/messages.js';
import { elementOf } from '../app/owners.js';
import { hostOf } from '../app/scope.js';

const warned = new WeakSet<Element>();

/**
 * Warns, once, that another element has the state's name. An id may rightly repeat in other shadow
 * roots, so for a class with no label that matters only when the state is `entering`.
 */
export function warnOfSharedName(element: Element, name: string, entering: boolean): void {
  const other = elementOf(name);
  if (!other || other === element || warned.has(element)) return;
  const isInSameRoot = other.getRootNode() === element.getRootNode();
  const hasLabel = !name.startsWith('UI-');
  if (!entering && !hasLabel && !isInSameRoot) return;
  warned.add(element);
  const host = isInSameRoot ? undefined : (hostOf(element) ?? hostOf(other));
  const scoping = host ? `, or set "static scopedStates = true" on the class of <${host.localName}>` : '';
  console.warn(
    `${nameOf(element)} has the state name "${name}" of another element. Give each its own id${scoping}.`,
  );
}
