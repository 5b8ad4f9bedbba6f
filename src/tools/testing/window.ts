import { doNothing, supply } from './supply.js';

const SIZE = /^\((?:(min|max)-(width|height):|(width|height) ?([<>]=?)) ?([\d.]+)(px|r?em)\)$/;
const PIXELS_IN_EM = 16;

function holds(condition: string): boolean {
  const [, bound, boundSide, comparedSide, sign, amount, unit] = SIZE.exec(condition) ?? [];
  if (!amount) return /^(only )?(all|screen)$/.test(condition);
  const size = (boundSide ?? comparedSide) === 'width' ? window.innerWidth : window.innerHeight;
  const limit = Number(amount) * (unit === 'px' ? 1 : PIXELS_IN_EM);
  if (size === limit) return sign !== '<' && sign !== '>';
  const isLowerLimit = bound === 'min' || !!sign?.startsWith('>');
  return isLowerLimit ? size > limit : size < limit;
}

/** Knows the window's size and that it is a screen. No other condition holds. */
function matchMedia(media: string): object {
  const queries = media.toLowerCase().split(',');
  const matches = queries.some((query) => query.trim().split(' and ').every(holds));
  const list = { media, matches, addListener: doNothing, removeListener: doNothing };
  return Object.assign(new EventTarget(), list);
}

/** With no layout, nothing has a size or comes into view. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

function escape(text: string): string {
  const byCode = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
  return String(text).replace(/(?<=^-?)\d|^-$|[^-\w\u0080-\uffff]/g, byCode);
}

/** The globals. */
export function supplyWindow(): void {
  const globals = {
    matchMedia,
    ResizeObserver: IdleObserver,
    IntersectionObserver: IdleObserver,
    CSS: { escape, supports: () => true },
  };
  // Vitest copies the window's members to the global object, and declares some that the DOM does not have.
  const view = Reflect.get(Document.prototype, 'defaultView', document) ?? globalThis;
  for (const target of [globalThis, view]) {
    for (const [name, value] of Object.entries(globals)) {
      if (Reflect.get(target, name) === undefined) Reflect.set(target, name, value);
    }
  }
  supply(CSS, globals.CSS);
}
