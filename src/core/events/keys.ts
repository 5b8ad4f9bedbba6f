/** An event's type, and the test of its key filter if it has one. */
export interface EventName {
  type: string;
  accepts?: (event: KeyboardEvent) => boolean;
  /** What is wrong with the filter, which then accepts nothing. */
  fault?: string;
}

const MODIFIERS = ['ctrl', 'alt', 'meta', 'shift'] as const;

/** Short names for the browser's names of keys. */
const ALIASES = new Map([
  ['esc', 'escape'],
  ['space', ' '],
  ['ctrl', 'control'],
]);

/** The signs of a US keyboard, by the code of their key. */
const SIGNS: Record<string, string | undefined> = {
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  Comma: ',',
  Period: '.',
  Slash: '/',
};

const TAB_CODE = 9;
const COMPOSITION_CODE = 229;

function isApple(): boolean {
  return /Mac|iP/.test(navigator.platform);
}

function holdsAltGraph(event: KeyboardEvent): boolean {
  return !isApple() && event.getModifierState?.('AltGraph');
}

/** Whether the key belongs to an input method, as when Enter ends a Japanese word. */
function isComposing(event: KeyboardEvent): boolean {
  // Safari ends a composition before its last key, which then has only this code. To `keypress`, the code means "å".
  return event.isComposing || (event.keyCode === COMPOSITION_CODE && event.type !== 'keypress');
}

/** The character that a key has on the Latin layout behind the one in use. */
function latinKeyOf({ keyCode, code }: KeyboardEvent): string | undefined {
  // `keyCode` follows a layout such as Dvorak, where `code` is only a place.
  const character = keyCode ? String.fromCharCode(keyCode) : code.replace(/^(Key|Digit)/, '');
  return /^[A-Z\d]$/.test(character) ? character.toLowerCase() : SIGNS[code];
}

/** Whether a shortcut is named for its Latin key although it typed something else: Ctrl+л in Russian, or ˚ for Option+K. */
function isShortcutOnLatinKey(event: KeyboardEvent, typed: string): boolean {
  const isShortcut = event.ctrlKey || event.altKey || event.metaKey;
  const isOtherScript = /[^\p{sc=Latin}\p{sc=Common}]/u.test(typed);
  // Elsewhere than on Apple devices, Ctrl with Alt types a character as AltGr does.
  const holdsOption = event.altKey && (isApple() || !event.ctrlKey);
  const isChangedByOption = holdsOption && /[^ -~]|^dead$/.test(typed);
  return isShortcut && !holdsAltGraph(event) && (isOtherScript || isChangedByOption);
}

/** The modifiers that it may take to type the key, which are no part of a shortcut. */
function modifiersForTyping(event: KeyboardEvent, key: string): string[] {
  const modifiers: string[] = [];
  // Whether "?" or "+" takes Shift depends on the keyboard.
  const hasNoCapital = key.length === 1 && key !== ' ' && key === key.toUpperCase();
  if (hasNoCapital) modifiers.push('shift');
  // "@" or "ą" may take AltGr or Option.
  const isSpecialCharacter = /^[^a-z\d ]$/.test(key);
  if (isSpecialCharacter && holdsAltGraph(event)) modifiers.push('ctrl', 'alt');
  if (isSpecialCharacter && isApple()) modifiers.push('alt');
  return modifiers;
}

/** Whether the event is `key` with just the `wanted` modifiers. */
function isPress(event: KeyboardEvent, key: string, wanted: string[]): boolean {
  if (isComposing(event) || !event.key) return false;
  // WebKitGTK has no `key` for Shift + Tab.
  const typed = event.keyCode === TAB_CODE ? 'tab' : event.key.toLowerCase();
  const isKey = typed === key || (isShortcutOnLatinKey(event, typed) && latinKeyOf(event) === key);
  if (!isKey) return false;

  const allowed = typed === key ? modifiersForTyping(event, key) : [];
  const mod = isApple() ? 'meta' : 'ctrl';
  return MODIFIERS.every((modifier) => {
    const isTheKeyItself = (ALIASES.get(modifier) ?? modifier) === key;
    if (isTheKeyItself) return true;
    const isHeld = event[`${modifier}Key`];
    const isWanted = wanted.includes(modifier) || (modifier === mod && wanted.includes('mod'));
    return isWanted ? isHeld : !isHeld || allowed.includes(modifier);
  });
}

/** Reads `'keydown.ctrl+k'`. Only key events have filters: any other name is taken as it is, dots and all. */
export function parseEventName(name: string): EventName {
  const [, type, filter = ''] = /^(key(?:down|up|press))\.(.*)/s.exec(name) ?? [];
  if (!type) return { type: name };

  // A plus at the very end is the key itself.
  const modifiers = filter.toLowerCase().split(/\+(?!$)/);
  const last = modifiers.pop()!;
  const key = ALIASES.get(last) ?? last.replace(/^(up|down|left|right)$/, 'arrow$&');
  const isKey = /^(.|[a-z\d]+)$/su.test(key);
  const areModifiers = modifiers.every((modifier) => [...MODIFIERS, 'mod'].includes(modifier));
  if (isKey && areModifiers) return { type, accepts: (event) => isPress(event, key, modifiers) };

  let fault = `"${name}" is not a key filter.`;
  DEV: fault += ' Write one like "keydown.ctrl+k".';
  return { type, accepts: () => false, fault };
}
