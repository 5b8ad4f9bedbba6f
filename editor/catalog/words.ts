/** Turns a name into a label: `background-color` and `backgroundColor` give “Background color”. */
export function toLabel(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`);
  return spaced.replace(/[-_]+/g, ' ').replace(/^./u, (letter) => letter.toUpperCase());
}

/** Two letters that stand for a name, as for a chemical element. */
export function toSymbol(name: string): string {
  const [first = [], second] = (name.match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => [...word]);
  return (first[0] ?? '?').toUpperCase() + (second?.[0] ?? first[1] ?? '').toLowerCase();
}
