/** What a key means to someone who has pressed Enter in a text, and takes the text to be open still. */
export interface TypingOn {
  /** What the new line starts with. Without it, the key takes the new line back. */
  readonly text?: string;
}

/** The key as part of the text, or `undefined` for one that is meant for the canvas, such as an arrow. */
export function typingOn(event: KeyboardEvent): TypingOn | undefined {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (key === 'Backspace' || key === 'Delete') return {};
  // Ctrl with Alt is AltGr, which types a character.
  if (metaKey || (ctrlKey && !altKey)) return undefined;
  // The last two begin a character that later keys complete.
  if (['Enter', 'Dead', 'Process'].includes(key)) return { text: '' };
  const isNamed = /^[A-Z][A-Za-z\d]+$/.test(key);
  return isNamed || !key ? undefined : { text: key };
}
