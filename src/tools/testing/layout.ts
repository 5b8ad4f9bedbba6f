import { doNothing, supply } from './supply.js';

/** Goes by the markup alone. */
function isShown(element: Element): boolean {
  const isHidden = element.matches('[hidden], dialog:not([open])');
  if (isHidden || (element as HTMLElement).style?.display === 'none') return false;
  const parent = element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
  return parent ? isShown(parent) : element.isConnected;
}

/** A browser does not report the promise that `cancel` rejects as unhandled, and happy-dom does. */
function quietenCancel(): void {
  const prototype: Animation | undefined = document.createElement('p').animate?.([]).constructor.prototype;
  if (!prototype) return;
  const { cancel } = prototype;
  prototype.cancel = function (): void {
    this.finished.catch(doNothing);
    cancel.call(this);
  };
}

/** Nothing scrolls, and no style sheet starts an animation. */
export function supplyLayout(): void {
  quietenCancel();
  for (const { prototype } of [Element, ShadowRoot, Document]) supply(prototype, { getAnimations: () => [] });
  supply(Element.prototype, {
    scrollBy: doNothing,
    scrollTo: doNothing,
    scrollIntoView: doNothing,
    checkVisibility(): boolean {
      return isShown(this);
    },
  });
}
