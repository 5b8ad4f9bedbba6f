import type { Mirror } from '../mirror/mirror.js';
import { addressObjection, completeAddress } from '../model/address.js';
import { element, type ElementNode } from '../model/nodes.js';
import { update } from '../model/tree.js';
import type { Session } from '../session.js';
import { historyWay, shortcutOf } from '../ui/keyboard.js';
import { type Cell, type Format, type Passage, toCells } from './cells.js';
import { Draft } from './draft.js';
import { type Formats, sharedFormats } from './formats.js';
import { dropItem, isEmpty, itemBefore, itemOf, splitItem } from './list-items.js';
import { pastedCells } from './pasted.js';
import { Surface } from './surface.js';
import { TypedContent } from './typed-content.js';

/** The formats that have a button and a key. The others come by pasting. */
type BarFormat = Extract<Format, 'strong' | 'em' | 'a'>;

const FORMAT_KEYS: Readonly<Record<string, BarFormat>> = { b: 'strong', i: 'em', k: 'a' };

/** What a `Typing` tells the canvas. */
export interface TypingHost {
  /** The formats or the link's form have changed. */
  requestUpdate(): void;
  /** A key has ended the edit, and the focus needs a place. After Enter, `caret` is where typing would go on. */
  focusCanvas(caret?: number): void;
  /** The edit goes on in another element. */
  typeIn(node: ElementNode, start: Start): unknown;
}

/** Where an edit starts. */
export interface Start {
  /** The element whose text is selected: the one that is typed in, or one in it. */
  readonly part?: ElementNode;
  /** Or else the number of cells before the caret. */
  readonly caret?: number;
  /** Whether it is a list item that Enter has just made, which goes again if it stays empty. */
  readonly isNewItem?: boolean;
}

/** One edit of an element's text on the canvas, which is one step. Enter or leaving keeps it, and Escape drops it. */
export class Typing {
  /** Whether the text can hold links. That of a link or a button cannot. */
  readonly takesLinks: boolean;
  readonly #session: Session;
  readonly #host: TypingHost;
  readonly #node: ElementNode;
  readonly #live: HTMLElement;
  readonly #surface: Surface;
  readonly #draft: Draft;
  readonly #content: TypedContent;
  readonly #isNewItem: boolean;
  readonly #finished = new AbortController();
  /** The words whose address is being asked for. */
  #linking?: Passage;

  constructor(session: Session, mirror: Mirror, node: ElementNode, start: Start, host: TypingHost) {
    const live = mirror.live(node.id) as HTMLElement;
    this.#session = session;
    this.#host = host;
    this.#node = node;
    this.#live = live;
    this.#surface = new Surface(mirror, node, live);
    this.#draft = new Draft(this.#surface);
    this.#content = new TypedContent(session, node, this.#surface);
    this.#isNewItem = !!start.isNewItem;
    this.takesLinks = !session.path(node.id).some(({ tag }) => tag === 'a' || tag === 'button');

    session.show({ editing: node.id });
    session.stopEditing = () => this.finish(true);
    live.setAttribute('contenteditable', 'true');
    this.#focus();
    const caret = Math.min(start.caret ?? 0, this.#surface.read().cells.length);
    if (start.part) mirror.document.getSelection()?.selectAllChildren(mirror.live(start.part.id) ?? live);
    else this.#surface.select(caret, caret);
    this.#listen(mirror.document);
    this.#content.share(live, this.#finished.signal);
  }

  get formats(): Formats {
    return this.#linking ? sharedFormats(this.#linking) : this.#draft.formats;
  }

  get isLinking(): boolean {
    return !!this.#linking;
  }

  /** Toggles bold or italic, or asks for the address of a link. */
  format(format: BarFormat): void {
    if (this.#linking) return this.endLink();
    if (format !== 'a') {
      this.#draft.toggle(format);
      this.#session.announce(
        `${format === 'em' ? 'Italic' : 'Bold'} ${this.formats[format] ? 'on' : 'off'}.`,
      );
    } else if (this.takesLinks) {
      this.#linking = this.#draft.linkable();
    } else {
      this.#session.refuse('A link or a button cannot hold a link. Choose where it leads under Settings.');
    }
    this.#host.requestUpdate();
  }

  /** Goes back to the text, with the address that was given. An empty one removes the link, and none changes nothing. */
  endLink(typed?: string): void {
    const passage = this.#linking;
    const refused = addressObjection(typed ?? '');
    if (refused) return this.#session.refuse(refused);
    if (!passage) return;
    const old = this.formats.a?.attributes.get('href');
    this.#focus();
    if (typed === undefined || (!old && !typed.trim() && passage.from === passage.to)) {
      this.#surface.select(passage.from, passage.to);
    } else {
      this.#draft.link(passage, typed === old ? old : completeAddress(typed), typed.trim());
    }
    this.#linking = undefined;
    this.#host.requestUpdate();
  }

  /** Starts a new line with this text, as if it had been typed. */
  typeOnNewLine(text: string): void {
    this.#type('insertLineBreak');
    if (text) this.#type('insertText', text);
  }

  /** Puts what is pasted in place of the selection. */
  paste(event: ClipboardEvent): void {
    event.preventDefault();
    const [html = '', text = ''] = ['text/html', 'text/plain'].map((type) =>
      event.clipboardData?.getData(type),
    );
    let rich: Cell[] = [];
    try {
      rich = pastedCells(html, this.takesLinks, (reason) => this.#session.refuse(reason));
    } catch (error) {
      // Nested too deep to read, but its words are in the plain text too.
      if (!(error instanceof RangeError)) throw error;
    }
    const cells = rich.length > 0 ? rich : toCells(text.replace(/[\r\n]+$/, ''));
    if (cells.length > 0 && this.#session.hasRoom(cells.length)) this.#draft.insert(cells, cells !== rich);
  }

  /** Ends the edit. */
  finish(keep: boolean): void {
    if (this.#finished.signal.aborted) return;
    const session = this.#session;
    const children = this.#content.read();
    this.#end();
    if (keep) this.#content.write(children);
    const item = itemOf(session.path(this.#node.id));
    if (this.#isNewItem && item && isEmpty(item)) dropItem(session, item);
    session.commit();
  }

  #end(): void {
    this.#finished.abort();
    this.#live.removeAttribute('contenteditable');
    this.#surface.reset();
    this.#session.show({ editing: undefined });
  }

  /** The list item that is typed in, if nothing is left in it. */
  #emptyItem(): ElementNode | undefined {
    const item = itemOf(this.#session.path(this.#node.id));
    if (!item) return undefined;
    const typed = { ...this.#node, children: this.#content.read() };
    return isEmpty(update(item, typed.id, () => typed)) ? item : undefined;
  }

  /** In a list, it makes the next item. Elsewhere, and in an empty item, it ends the edit. */
  #onEnter(): void {
    const { cells, to } = this.#surface.read();
    const wrappers = (cells[to - 1] ?? cells[to])?.wrappers ?? [];
    const isInItem = !!itemOf([...this.#session.path(this.#node.id), ...wrappers]);
    if (!isInItem || this.#emptyItem()) {
      this.finish(true);
      return this.#host.focusCanvas(isInItem ? Infinity : to);
    }
    const marker = element('wbr');
    const children = this.#content.read(cells.toSpliced(to, 0, { content: marker, wrappers }));
    this.#end();
    this.#content.write(children);
    const next = splitItem(this.#session, marker);
    if (next) this.#host.typeIn(next, { isNewItem: true });
    else this.#host.focusCanvas(to);
  }

  #backOutOf(item: ElementNode): void {
    this.#end();
    const previous = dropItem(this.#session, item);
    this.#session.commit();
    if (previous) this.#host.typeIn(previous, { caret: Infinity });
  }

  #focus(): void {
    this.#live.ownerDocument.defaultView?.focus();
    this.#live.focus();
  }

  #listen(page: Document): void {
    const [draft, live, { signal }] = [this.#draft, this.#live, this.#finished];
    const on = <Type extends keyof DocumentEventMap>(
      type: Type,
      handle: (event: DocumentEventMap[Type]) => unknown,
    ): void => page.addEventListener(type, handle, { signal, capture: true });
    on('keydown', (event) => this.#onKey(event));
    on('paste', (event) => this.paste(event));
    on('beforeinput', (event) => this.#onBeforeInput(event));
    // A change to the text under an input method would end its composition.
    let isComposing = false;
    on('compositionstart', () => {
      isComposing = true;
      draft.beforeInput('insertCompositionText');
    });
    on('compositionend', () => {
      isComposing = false;
      draft.afterInput();
    });
    on('input', () => isComposing || draft.afterInput());
    on('selectionchange', () => this.#host.requestUpdate());
    // Not every engine blurs the element when a click lands elsewhere in the frame.
    on('pointerdown', (event) => (event.composedPath().includes(live) ? this.endLink() : this.finish(true)));
    live.addEventListener('blur', () => this.#linking || this.finish(true), { signal });
  }

  #onKey(event: KeyboardEvent): void {
    // The element's own shortcuts, such as a dialog's Escape, are not for the editor.
    event.stopPropagation();
    // Safari ends a composition before it reports the Enter that did so, and marks that with this code alone.
    const act = event.isComposing || event.keyCode === 229 ? undefined : this.#commandFor(event);
    if (act) event.preventDefault();
    act?.();
  }

  #commandFor(event: KeyboardEvent): (() => void) | undefined {
    const { key, shiftKey } = event;
    const [format, way] = [shiftKey ? undefined : FORMAT_KEYS[shortcutOf(event)], historyWay(event)];
    if (format) return () => this.format(format);
    if (way) return () => this.#draft.travel(way);
    // In a button, the space bar would press it.
    if (key === ' ') return () => this.#type('insertText', ' ');
    if (key === 'Enter' && shiftKey) return () => this.#type('insertLineBreak');
    if (key === 'Enter') return () => this.#onEnter();
    const item = key === 'Backspace' && this.#emptyItem();
    if (item && itemBefore(this.#session, item)) return () => this.#backOutOf(item);
    // WebKitGTK has no `key` for Shift + Tab.
    if (!['Escape', 'Tab'].includes(key) && event.keyCode !== 9) return undefined;
    return () => {
      this.finish(key !== 'Escape');
      this.#host.focusCanvas();
    };
  }

  #type(command: string, text?: string): void {
    this.#draft.beforeInput(command);
    this.#live.ownerDocument.execCommand(command, false, text);
  }

  /** Menus and touch keyboards ask for formats and undo in this way. */
  #onBeforeInput(event: InputEvent): void {
    const { inputType } = event;
    if (/^(format|history)/.test(inputType)) event.preventDefault();
    else if (!inputType.includes('Composition')) this.#draft.beforeInput(inputType);
    if (inputType === 'formatBold') this.format('strong');
    if (inputType === 'formatItalic') this.format('em');
    if (inputType.startsWith('history')) this.#draft.travel(inputType === 'historyUndo' ? 'undo' : 'redo');
  }
}
