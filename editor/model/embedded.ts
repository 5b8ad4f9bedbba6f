// A page's embedded files can be a hundred times the size of its markup. So the model holds a short reference in
// place of each file's data, which the parser, an edit and a step of the history handle at no cost.

/** A shorter `data:` URL stays in the markup. */
const MIN_LENGTH = 256;

/** The last characters stay too, for they may belong to the `-->` that ends a comment. */
const TAIL_LENGTH = 3;

// The random part keeps a page's own text from being taken for a reference.
const PREFIX = `embedded-${Math.random().toString(36).slice(2)}-`;
const REFERENCE = new RegExp(`${PREFIX}\\d+-`, 'g');

let lastNumber = 0;

/** Finds the first character that HTML or CSS could take for more than data. */
function endOfData(head: string, isQuoted: boolean): RegExp {
  if (/;base64,$/i.test(head)) return isQuoted ? /[^\w+/=\n-]/g : /[^\w+/=-]/g;
  return isQuoted ? /["'<>&\\\r\0]/g : /["'<>&\\\s()\0]/g;
}

/** A text with references in place of its files' data, and the data by reference. */
export interface Lifted {
  readonly text: string;
  readonly data: ReadonlyMap<string, string>;
  /** The length of all the data. */
  readonly size: number;
}

/** Takes the data out of each long `data:` URL in HTML, CSS or an attribute's value. */
export function lift(source: string): Lifted {
  const heads = /data:[\w.+/;=-]{0,100},/gi;
  const data = new Map<string, string>();
  let text = '';
  let size = 0;
  let position = 0;
  for (let head = heads.exec(source); head; head = heads.exec(source)) {
    const start = heads.lastIndex;
    const ending = endOfData(head[0], /["']/.test(source.charAt(head.index - 1)));
    ending.lastIndex = start;
    const end = (ending.exec(source)?.index ?? source.length) - TAIL_LENGTH;
    if (end - start < MIN_LENGTH) continue;
    const reference = `${PREFIX}${++lastNumber}-`;
    data.set(reference, source.slice(start, end));
    text += source.slice(position, start) + reference;
    size += end - start;
    position = end;
    heads.lastIndex = end;
  }
  return { text: text + source.slice(position), data, size };
}

/** What can put the files back into a text. */
export type FileSource = Pick<EmbeddedFiles, 'restore' | 'sizeIn'>;

/** The data of the files that one editor's pages refer to. */
export class EmbeddedFiles {
  #data = new Map<string, string>();

  /** Keeps the data, and returns the text that refers to it. */
  add({ text, data }: Lifted): string {
    for (const [reference, content] of data) this.#data.set(reference, content);
    return text;
  }

  /** The text with the data in place of each reference. */
  restore(text: string): string {
    let restored = '';
    let position = 0;
    // Unlike `replace` and `join`, `+` copies no string until the result is read.
    for (const { 0: reference, index } of text.matchAll(REFERENCE)) {
      restored += text.slice(position, index) + (this.#data.get(reference) ?? reference);
      position = index + reference.length;
    }
    return restored + text.slice(position);
  }

  /** The length of the data that the text refers to. */
  sizeIn(text: string): number {
    const references = text.match(REFERENCE) ?? [];
    return references.reduce((size, reference) => size + (this.#data.get(reference)?.length ?? 0), 0);
  }

  /** Lets go of the files that the text does not refer to. */
  keepOnly(text: string): void {
    const wanted = new Set(text.match(REFERENCE));
    this.#data = new Map([...this.#data].filter(([reference]) => wanted.has(reference)));
  }
}
