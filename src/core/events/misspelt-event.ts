// For the development build. An event can have any name, so only a near miss of a well-known one counts as a mistake.
import { intendedName } from '../../shared/spelling.js';

/** The events that people listen to most. Shorter names, such as `play`, are one letter away from too many words. */
const COMMON_EVENTS =
  'click dblclick contextmenu change input submit keydown keyup keypress focus focusin focusout scroll resize ' +
  'mousedown mouseup mousemove mouseenter mouseleave mouseover mouseout pointerdown pointerup pointermove ' +
  'touchstart touchend touchmove dragstart dragover transitionend animationend beforeenter beforeexit afterexit';

/** Words that are one letter away from those, and are likely names for an event of one's own. */
const OTHER_WORDS = /^(clock|[bfs]lick|chick|clink|charge|chance|summit|locus|stroll|.*(ed|s|r))$/;

/** The values of `event.key` that shortcuts use, and Lamella's short names. */
const COMMON_KEYS =
  'enter escape space tab backspace delete insert home end pageup pagedown arrowup arrowdown arrowleft arrowright ' +
  'esc up down left right shift control ctrl alt meta capslock';

const KEY_SYNONYMS = /* @__PURE__ */ new Map([
  ['return', 'enter'],
  ['del', 'delete'],
  ['spacebar', 'space'],
]);

/** Whether the browser or Lamella has an event of that name. */
export function isKnownEvent(type: string): boolean {
  const handler = `on${type}`;
  const hasHandler = handler in HTMLElement.prototype || handler in window || handler in document;
  return hasHandler || type === 'enter' || type === 'exit' || COMMON_EVENTS.split(' ').includes(type);
}

function intendedType(type: string): string | undefined {
  if (isKnownEvent(type)) return undefined;
  const lower = type.toLowerCase();
  const withoutOn = lower.replace(/^on-?/, '').replace('doubleclick', 'dblclick');
  const isCommon = COMMON_EVENTS.split(' ').includes(withoutOn);
  if (isCommon || (withoutOn !== lower && isKnownEvent(withoutOn))) return withoutOn;
  const mayBeOwn = /[^a-z]/.test(type) || OTHER_WORDS.test(type);
  return mayBeOwn ? undefined : intendedName(type, COMMON_EVENTS.split(' '));
}

function intendedKey(key: string): string | undefined {
  const keys = COMMON_KEYS.split(' ');
  if (key.length < 3 || keys.includes(key)) return undefined;
  return KEY_SYNONYMS.get(key) ?? intendedName(key, keys);
}

/** How to mend an event's name, as it was written with any key filter. */
export function eventAdvice(name: string): string | undefined {
  const [, beforeKey, key] = /^(key(?:down|up|press)\.(?:\w+\+)*)(\w+)$/.exec(name) ?? [];
  if (key) {
    const meantKey = intendedKey(key.toLowerCase());
    return meantKey && `there is no key "${key}". Did you mean "${beforeKey}${meantKey}"?`;
  }
  const [, type = '', suffix = ''] = /^([a-z]+)(\W.*)$/.exec(name) ?? [];
  if (isKnownEvent(type)) {
    const [, option] = /^[.:](prevent|stop|once|passive|capture)$/.exec(suffix) ?? [];
    if (option) return `"${name}" is no event. Write "${type}", with the option { ${option}: true }.`;
    const [, target] = /^@(window|document)$/.exec(suffix) ?? [];
    if (target) return `"${name}" is no event. Write @uiEvent("${target}", "${type}").`;
    if (suffix.startsWith(',')) return `"${name}" is no event. Put spaces between events, and no commas.`;
  }
  const meant = intendedType(name);
  return meant && `the browser has no event "${name}". Did you mean "${meant}"?`;
}
