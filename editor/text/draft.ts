import { element } from '../model/nodes.js';
import { type Cell, type Passage, toCells } from './cells.js';
import {
  aroundLink,
  type Formats,
  formatsForTyping,
  sharedFormats,
  withCells,
  withFormat,
  withFormats,
} from './formats.js';
import type { Surface } from './surface.js';
import { holdLastSpace } from './tidy.js';

/** How many changes within one edit can be undone. */
const HISTORY_LENGTH = 100;

/**
 * The text while it is edited. The browser does the typing, so that input methods work, and this gives what was
 * typed its formats. It has a history of its own, since the browser's does not survive a change by script.
 */
export class Draft {
  readonly #surface: Surface;
  /** The formats for what is typed at one place. They last until the caret leaves it. */
  #next?: { at: number; formats: Formats };
  /** The input that is under way: where it began, and the formats that it is to have. */
  #input?: { at: number; formats: Formats };
  /** The sort of the last input and where it left the caret. More of the same there is undone with it. */
  #run = { type: '', at: -1 };
  readonly #history: Record<'undo' | 'redo', Passage[]> = { undo: [], redo: [] };

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** The formats of the selection, or of what would be typed at the caret. */
  get formats(): Formats {
    const passage = this.#surface.read();
    return passage.from < passage.to ? sharedFormats(passage) : this.#forTyping(passage);
  }

  /** Call before the browser changes the text. */
  beforeInput(type: string): void {
    const passage = this.#surface.read();
    if (type !== this.#run.type || passage.from !== this.#run.at || passage.to > passage.from) {
      this.#remember(passage);
    }
    this.#run.type = type;
    const isTyping = /^insert(Text|CompositionText|LineBreak)$/.test(type);
    this.#input = isTyping ? { at: passage.from, formats: this.#forTyping(passage) } : undefined;
  }

  /** Call when it has, and no input method is still composing. */
  afterInput(): void {
    const [input, { cells, to }] = [this.#input, this.#surface.read()];
    this.#input = undefined;
    this.#run.at = to;
    this.#next = input && { ...input, at: to };
    if (!input) return;
    const typed = { cells, from: input.at, to };
    const formatted = withFormats(typed, input.formats);
    if (formatted !== typed || this.#surface.hasStrays) this.#showUpTo(formatted);
  }

  /** Turns bold or italic on, or off if all that is selected has it. */
  toggle(format: 'strong' | 'em'): void {
    const [passage, { formats }] = [this.#surface.read(), this];
    const wrapper = formats[format] ? undefined : element(format);
    if (passage.from === passage.to) {
      this.#next = { at: passage.to, formats: { ...formats, [format]: wrapper } };
    } else {
      this.#surface.write(withFormat(this.#remember(passage), format, wrapper));
    }
  }

  /** What a link would be made of: the selection, or the link at the caret. */
  linkable(): Passage {
    return aroundLink(this.#surface.read());
  }

  /** Makes a passage a link, or with `''` no link. Where nothing is selected, the address is also its text. */
  link(passage: Passage, address: string, text: string): void {
    const old = new Map(sharedFormats(passage).a?.attributes);
    const wrapper = address ? element('a', old.set('href', address)) : undefined;
    this.#remember(passage);
    if (passage.from < passage.to) this.#surface.write(withFormat(passage, 'a', wrapper));
    else this.#showUpTo(withFormat(withCells(passage, toCells(text)), 'a', wrapper));
  }

  /** Puts cells in place of the selection. Plain ones get the formats that typing would. */
  insert(cells: readonly Cell[], isPlain: boolean): void {
    const passage = this.#surface.read();
    const formats = this.#forTyping(passage);
    const result = withCells(this.#remember(passage), cells);
    this.#showUpTo(isPlain ? withFormats(result, formats) : result);
  }

  /** Undoes or redoes a change within this edit. */
  travel(way: 'undo' | 'redo'): void {
    const passage = this.#history[way].pop();
    if (!passage) return;
    this.#history[way === 'undo' ? 'redo' : 'undo'].push(this.#surface.read());
    this.#next = undefined;
    this.#run.type = '';
    this.#surface.write(passage);
  }

  #forTyping(passage: Passage): Formats {
    const isNext = passage.from === passage.to && passage.to === this.#next?.at;
    return isNext && this.#next ? this.#next.formats : formatsForTyping(passage);
  }

  #showUpTo({ cells, to }: Passage): void {
    this.#surface.write({ cells: to === cells.length ? holdLastSpace(cells) : cells, from: to, to });
  }

  #remember(passage: Passage): Passage {
    this.#history.undo = [...this.#history.undo.slice(1 - HISTORY_LENGTH), passage];
    this.#history.redo = [];
    this.#run.type = '';
    return passage;
  }
}
