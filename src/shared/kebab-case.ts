// Between the words of `stepSize`, `imageURL` and `myHTMLText`, but not inside the plural of `userIDs`.
const WORD_GAP = /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g;

/** The attribute for a prop's name. */
export function kebabCase(name: string): string {
  return name.replace(WORD_GAP, '-').toLowerCase();
}
