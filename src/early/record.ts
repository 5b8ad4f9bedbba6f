// Notes what a visitor does to elements that are not defined yet. The events are never dispatched again: they are handed to
// Lamella's own handlers, so the page's listeners and the default actions do not run twice.
import { memberOf, pageMember } from '../shared/dom.js';
import { EARLY, type Hearer, type Replay } from '../shared/early.js';

const MAX_AGE_MS = 10_000;

/** What counts as one button or field, whichever part of it is pressed. */
const CONTROL = 'a,button,input,select,textarea,[command],[data-action]';

interface Note {
  event: Event;
  path: Element[];
  control: Element;
  /** The elements of the path that were not defined. */
  hosts: Element[];
  /** The target of its command, if that was not defined. */
  commanded?: Element | null;
}

// Nodes are asked through the prototype, because a form's fields hide its members.
const matches = (node: Element, selector: string): boolean => Element.prototype.matches.call(node, selector);

const isUndefined = (node?: Element | null): boolean => !!node && matches(node, ':not(:defined)');

/** The elements that an event passes, innermost first. */
export function pathOf(event: Event): Element[] {
  return event.composedPath().filter((node) => node instanceof Element);
}

/** The element that a button in the path commands. */
export function commandedIn(path: Element[]): Element | null | undefined {
  const button = path.find((node) => matches(node, '[commandfor]')) as HTMLButtonElement | undefined;
  if (!button) return undefined;
  const getElementById = pageMember(button.getRootNode() as Document, 'getElementById');
  return button.commandForElement ?? getElementById?.(button.getAttribute('commandfor')!);
}

/** Starts noting `click`, `input` and `change`, unless that has been done. */
export function recordEarlyEvents(): void {
  const page = globalThis as { [EARLY]?: Replay };
  let notes: Note[] = [];
  let waiting: [Element, Hearer][] = [];

  function note(event: Event): void {
    const path = pathOf(event);
    const control = path.find((node) => matches(node, CONTROL)) ?? path[0];
    if (!control) return;
    const hosts = path.filter(isUndefined);
    // A link has been followed by now, and in a form only `type="button"` sends a command.
    const isSpent = matches(control, 'a,form button:not([type=button])');
    const target = event.type === 'click' && !isSpent ? commandedIn(path) : undefined;
    const commanded = isUndefined(target) ? target : undefined;
    // A later event takes the place of an earlier one, also if its element has become ready and hears it now.
    notes = notes.filter((old) => isFresh(old) && (old.control !== control || old.event.type !== event.type));
    if (hosts.length > 0 || commanded) notes.push({ event, path, control, hosts, commanded });
  }

  function isFresh({ event, control }: Note): boolean {
    return performance.now() - event.timeStamp < MAX_AGE_MS && memberOf(control, 'isConnected');
  }

  function deliver(note: Note, hearers: [Element, Hearer][]): void {
    const { event, path, hosts, commanded } = note;
    const show = (name: string, value: unknown): unknown =>
      Object.defineProperty(event, name, { value, configurable: true });
    show('composedPath', () => path);
    for (const node of path) {
      if (event.cancelBubble) break;
      show('currentTarget', node);
      show(
        'target',
        path.find((inner) => memberOf(node, 'contains').call(node, inner)),
      );
      for (const [element, hear] of hearers) if (hosts.includes(element)) hear(event, node);
    }
    for (const [element, hear] of hearers) if (element === commanded) hear(event);
  }

  // All elements that become ready together are served together, so that the events keep their order among them.
  function flush(): void {
    const hearers = waiting;
    waiting = [];
    for (const each of notes) if (isFresh(each)) deliver(each, hearers);
  }

  if (page[EARLY]) return;
  page[EARLY] = (element, hear) => {
    const hasNotes = notes.some(({ hosts, commanded }) => commanded === element || hosts.includes(element));
    if (hasNotes && hear) {
      waiting.push([element, hear]);
      setTimeout(flush);
    }
    return hasNotes;
  };
  for (const type of ['click', 'input', 'change']) addEventListener(type, note, true);
}
