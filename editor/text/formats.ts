import type { ElementNode } from '../model/nodes.js';
import { type Cell, type Format, formatOf, FORMATS, isBreak, type Passage } from './cells.js';

/** The element that gives each format, for those that are on. */
export type Formats = Readonly<Partial<Record<Format, ElementNode>>>;

/** The white space between the items of these is no text. */
const STRUCTURE = /^(ul|ol|menu|dl|table|thead|tbody|tfoot|tr)$/;

/** The formats of one cell. */
export function formatsOf(cell: Cell | undefined): Formats {
  return Object.fromEntries(cell?.wrappers.filter(formatOf).map((each) => [formatOf(each), each]) ?? []);
}

/** Typing at either end of one of these is outside it, since no key could turn it off there. */
const CLOSED_FORMATS = ['a', 's', 'sup', 'sub'] as const;

/** What typing would get: the formats of the first selected cell, or else of the one before. */
export function formatsForTyping({ cells, from, to }: Passage): Formats {
  const [before, first] = [formatsOf(cells[from - 1]), formatsOf(cells[from])];
  const formats = { ...(from < to || from === 0 ? first : before) };
  const otherEnd = from < to ? formatsOf(cells[to - 1]) : before;
  for (const name of CLOSED_FORMATS) if (first[name] !== otherEnd[name]) delete formats[name];
  return formats;
}

/** The formats that all the selected words have. */
export function sharedFormats({ cells, from, to }: Passage): Formats {
  const selected = cells.slice(from, to);
  const words = selected.filter(({ content }) => typeof content === 'string' && content.trim());
  const all = (words.length > 0 ? words : selected).map(formatsOf);
  return Object.fromEntries(
    FORMATS.filter((name) => all.every((each) => each[name])).map((name) => [name, all[0]?.[name]]),
  );
}

/** The passage with a format given by `wrapper` on all that is selected, or without a wrapper on none of it. */
export function withFormat(passage: Passage, format: Format, wrapper: ElementNode | undefined): Passage {
  const { cells, from, to } = passage;
  // A link goes around bold and italic, so that it stays one. These go inside whatever spans them or reaches beyond.
  const spanning = cells[from]?.wrappers.filter((each) => cells[to - 1]?.wrappers.includes(each)) ?? [];
  const beyond =
    format === 'a' ? [] : [...spanning, ...(cells[from - 1]?.wrappers ?? []), ...(cells[to]?.wrappers ?? [])];
  const staysOutside = (each: ElementNode): boolean =>
    formatOf(each) === undefined || formatOf(each) === 'a' || beyond.includes(each);
  const change = ({ content, wrappers }: Cell): Cell => {
    const rest = wrappers.filter((each) => formatOf(each) !== format);
    if (!wrapper || STRUCTURE.test(rest.at(-1)?.tag ?? '')) return { content, wrappers: rest };
    return { content, wrappers: rest.toSpliced(rest.findLastIndex(staysOutside) + 1, 0, wrapper) };
  };
  return { from, to, cells: cells.map((cell, index) => (index >= from && index < to ? change(cell) : cell)) };
}

/** The passage with exactly these formats on all that is selected. It is the same object if it has them. */
export function withFormats(passage: Passage, formats: Formats): Passage {
  const differs = (name: Format) => (cell: Cell) => {
    const [own, wanted] = [formatsOf(cell)[name], formats[name]];
    return name === 'a' ? own?.id !== wanted?.id : !own !== !wanted;
  };
  const selected = passage.cells.slice(passage.from, passage.to);
  return FORMATS.reduce(
    (result, name) => (selected.some(differs(name)) ? withFormat(result, name, formats[name]) : result),
    passage,
  );
}

/** The passage with the whole link selected, if the caret is in one or touches one. */
export function aroundLink(passage: Passage): Passage {
  const { cells, from, to } = passage;
  const link = formatsOf(cells[from - 1]).a ?? formatsOf(cells[from]).a;
  if (from < to || !link) return passage;
  const isIn = ({ wrappers }: Cell): boolean => wrappers.includes(link);
  return { cells, from: cells.findIndex(isIn), to: cells.findLastIndex(isIn) + 1 };
}

/** The passage with other cells in place of the selected ones, and those selected. They keep a format that is on both sides. */
export function withCells({ cells, from, to }: Passage, added: readonly Cell[]): Passage {
  const here = (from < to || from === 0 ? cells[from] : cells[from - 1])?.wrappers ?? [];
  const outer = here.filter(
    (each) => !formatOf(each) || [from - 1, to].every((index) => cells[index]?.wrappers.includes(each)),
  );
  const placed = added.map((cell) => {
    const own = formatsOf(cell);
    const { a: outerLink } = formatsOf({ ...cell, wrappers: outer });
    const kept = outer.filter((each) => !(each === outerLink && own.a));
    const isNew = (each: ElementNode): boolean => !kept.some((other) => formatOf(other) === formatOf(each));
    return { ...cell, wrappers: [...kept, ...cell.wrappers.filter(isNew)] };
  });
  // An element that was emptied holds a line break to keep its height.
  const rest = cells.length === 1 && isBreak(cells[0]) ? [] : cells.slice(to);
  return { cells: [...cells.slice(0, from), ...placed, ...rest], from, to: from + placed.length };
}
