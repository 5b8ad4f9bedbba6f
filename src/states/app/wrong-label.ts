// For the development build: a state's name is a label and an id, and it is easy to leave out the label or guess it wrong.
import { getApp } from './app.js';

/** What someone may guess the label of anything that opens to be. */
const COMMON_GUESS = /^(ui|popup|modal|dialog|menu|(state)?container|panel|drawer)$/;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Whether `name` is the element's id, alone or after a guess at its label. Any other label may be a state with no element. */
function isGuessFor(name: string, element: Element): boolean {
  const id = element.getAttribute('id');
  if (!id) return false;
  if (name === id || name === `#${id}`) return true;
  if (!name.endsWith(`-${id}`)) return false;
  const label = lettersOf(name.slice(0, -id.length));
  const words = [element.constructor.name, element.localName, ...element.localName.split('-')];
  return COMMON_GUESS.test(label) || words.map(lettersOf).includes(label);
}

/** The real name of the state that `name` seems to be meant for. */
export function realNameFor(name: string): string | undefined {
  for (const [realName, owners] of getApp().owners) {
    if ([...owners].some(({ element }) => isGuessFor(name, element))) return realName;
  }
  return undefined;
}
