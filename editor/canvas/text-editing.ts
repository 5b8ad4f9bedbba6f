import { byteLength } from '../model/limits.js';
import { dataNode, element, type ElementNode, isBlank, isElement, type PageNode } from '../model/nodes.js';
import { serializeNodes } from '../model/serialize.js';
import type { Session } from '../session.js';
import { isLive } from './live-nodes.js';
import type { Mirror } from './mirror.js';

/** Whether the element's text is edited in place. Plain markup with text of its own always is. */
export function hasEditableText(session: Session, node: ElementNode): boolean {
  if (session.kind(node).isTextEdit) return true;
  const isPlain =
    !node.tag.includes('-') && !/^(body|textarea|iframe|xmp|noembed|noframes|plaintext)$/.test(node.tag);
  return isPlain && node.children.some((child) => child.kind === 'text' && !isBlank(child));
}

/** Typed text as nodes. Line breaks become `<br>`. */
export function toNodes(text: string): PageNode[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.flatMap((line, i) => [
    ...(i ? [element('br')] : []),
    ...(line ? [dataNode('text', line)] : []),
  ]);
}

/** Reads edited content back. Only text, line breaks and nodes that the page already had get through. */
function read(parent: Node, mirror: Mirror, skipped: ReadonlySet<Node>): PageNode[] {
  return [...parent.childNodes].flatMap((dom): PageNode[] => {
    const known = mirror.nodeOf(dom);
    if (skipped.has(dom)) return [];
    if (dom.nodeType === Node.TEXT_NODE) {
      if (known?.kind === 'text' && known.data === dom.nodeValue) return [known];
      // Browsers type some spaces as no-break ones. They are kept only where the author already had some.
      const isAuthored = known?.kind === 'text' && known.data.includes('\u00a0');
      const text = isAuthored ? dom.nodeValue : dom.nodeValue?.replaceAll('\u00a0', ' ');
      return text ? [dataNode('text', text)] : [];
    }
    if (!known) return dom.nodeName === 'BR' ? [element('br')] : read(dom, mirror, skipped);
    return [isElement(known) && isLive(dom) ? { ...known, children: read(dom, mirror, skipped) } : known];
  });
}

/** What elements have rendered into their own light DOM, which is no part of the page. */
function rendered(parent: Node, mirror: Mirror): Node[] {
  return [...parent.childNodes].flatMap((dom) => (mirror.nodeOf(dom) ? rendered(dom, mirror) : [dom]));
}

/**
 * Lets the user type in an element on the canvas, as one step. Enter or leaving keeps the text and
 * Escape drops it; after either key, `onKeyExit` is called.
 */
export function editText(session: Session, node: ElementNode, onKeyExit: () => void): void {
  const { mirror } = session;
  const live = session.live(node) as HTMLElement | undefined;
  if (!mirror || !live || session.ui.getState().editing) return;
  const page = mirror.document;
  const skipped = new Set(rendered(live, mirror));
  const finished = new AbortController();
  const listening = { signal: finished.signal, capture: true };

  const finish = (keep: boolean): void => {
    finished.abort();
    const children = read(live, mirror, skipped);
    live.removeAttribute('contenteditable');
    page.getSelection()?.removeAllRanges();
    for (const dom of rendered(live, mirror)) if (!skipped.has(dom)) dom.parentNode?.removeChild(dom);
    mirror.restore(node.id);
    session.show({ editing: undefined });
    const [before, after] = [serializeNodes(node.children), serializeNodes(children)];
    const growth = byteLength(after) - byteLength(before);
    if (keep && after !== before && (growth <= 0 || session.hasRoom(growth))) {
      session.edit({ kind: 'children', id: node.id, children });
    }
  };

  // Markup in the clipboard is not wanted, and browsers differ on line breaks in plain text.
  const type = (text: string): void => {
    for (const each of toNodes(text)) {
      if (isElement(each)) page.execCommand('insertLineBreak');
      else page.execCommand('insertText', false, each.data);
    }
  };

  const onKey = (event: KeyboardEvent): void => {
    // The element's own shortcuts, such as a dialog's Escape, are not for the editor.
    event.stopPropagation();
    if (event.isComposing) return;
    // In a button, the space bar would press it.
    const typed = event.key === ' ' ? ' ' : event.key === 'Enter' && event.shiftKey ? '\n' : '';
    if (!typed && !['Enter', 'Escape', 'Tab'].includes(event.key)) return;
    event.preventDefault();
    if (typed) return type(typed);
    finish(event.key !== 'Escape');
    onKeyExit();
  };

  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    type(event.clipboardData?.getData('text/plain') ?? '');
  };

  const onInput = (event: InputEvent): void => {
    if (event.inputType.startsWith('format')) event.preventDefault();
  };

  session.show({ editing: node.id });
  live.setAttribute('contenteditable', 'true');
  page.defaultView?.focus();
  live.focus();
  page.getSelection()?.selectAllChildren(live);
  page.addEventListener('keydown', onKey, listening);
  page.addEventListener('paste', onPaste, listening);
  page.addEventListener('beforeinput', onInput, listening);
  live.addEventListener('blur', () => finish(true), { signal: finished.signal });
  // Not every engine blurs the element when a click lands elsewhere in the frame.
  page.addEventListener(
    'pointerdown',
    (event) => event.composedPath().includes(live) || finish(true),
    listening,
  );
  session.stopEditing = () => finished.signal.aborted || finish(true);
}
