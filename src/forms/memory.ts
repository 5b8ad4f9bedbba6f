// What a field leaves with the browser, to have it back after Back. Firefox files that under the field's place
// in the form at the time of its upgrade. Fields whose tags are defined one after the other can have the same
// place, and then all get what one of them left. So each leaves what all of them have, by tag.
import { obtain } from '../shared/obtain.js';
import { areSame, type Content } from './content.js';
import type { Control } from './control.js';
import type { FieldHost } from './fields.js';
import { ownNameOf } from './lend.js';
import { placeOf } from './place.js';

/** Content, with the name of the wrapped field. An element with no name may wrap another field after Back. */
interface Saved extends Content {
  name?: string;
}

/** Marks the state that this file made: a browser may hand back a bare value in its place. */
const MARK = 'lamella:';

const places = new WeakMap<HTMLFormElement, Map<number, Map<string, Memory>>>();

/** The fields that have been for a password. A "show password" button changes their type. */
const passwords = new WeakSet<Element>();

function isSecret(host: FieldHost, control: Control | undefined): boolean {
  const formSetting = host.form && Reflect.get(HTMLFormElement.prototype, 'autocomplete', host.form);
  const setting = control?.getAttribute('autocomplete') ?? host.getAttribute('autocomplete') ?? formSetting;
  return passwords.has(host) || setting?.trim().toLowerCase() === 'off';
}

function partsOf(saved: Saved | undefined): unknown[] {
  return Object.values(saved ?? {}).flat();
}

/** JSON, or where there are files a `FormData` with the JSON and the files of each tag. */
function encode(byTag: Record<string, Saved | undefined>): string | FormData {
  const all = Object.entries(byTag);
  if (!all.some(([, saved]) => saved?.files)) return MARK + JSON.stringify(byTag);
  const text = MARK + JSON.stringify(byTag, (key, value: unknown) => (key === 'files' ? undefined : value));
  const data = new FormData();
  for (const [tag, saved] of all) {
    for (const file of saved?.files ?? []) data.append(tag, file);
  }
  if ([...data].length === 0) return text;
  data.append(MARK, text);
  return data;
}

function decode(state: unknown, tag: string): Saved | undefined {
  const text = state instanceof FormData ? state.get(MARK) : state;
  if (typeof text !== 'string' || !text.startsWith(MARK)) return undefined;
  const saved = (JSON.parse(text.slice(MARK.length)) as Record<string, Saved | undefined>)[tag];
  if (saved && state instanceof FormData && state.has(tag)) saved.files = state.getAll(tag) as File[];
  return saved;
}

/** One field's saved state. */
export class Memory {
  readonly #host: FieldHost;
  readonly #publish: () => void;
  #place?: Map<string, Memory>;
  #saved?: Saved;
  /** Whether the browser needs the state anew although the field's own content is the same. */
  #isDue = true;

  /** `publish` has the field call `save` and tell the browser. */
  constructor(host: FieldHost, publish: () => void) {
    this.#host = host;
    this.#publish = publish;
  }

  /** For each change of the field's form. */
  join(form: HTMLFormElement | null): void {
    const tag = this.#host.localName;
    if (this.#place?.get(tag) === this) this.#place.delete(tag);
    this.#place = undefined;
    this.#isDue = true;
    if (!form) return;
    const placesOfForm = obtain(places, form, () => new Map());
    this.#place = obtain(placesOfForm, placeOf(this.#host, form), () => new Map());
    this.#place?.set(tag, this);
  }

  /**
   * The state for `setFormValue`, or nothing if the browser has it already. As with a native field, it holds
   * neither a default nor a secret.
   */
  save(entered: Content | undefined, control: Control | undefined): string | FormData | undefined {
    if (control?.type === 'password') passwords.add(this.#host);
    const before = this.#saved;
    const mayBeSaved = entered && !isSecret(this.#host, control);
    this.#saved = mayBeSaved ? { ...entered, name: control && ownNameOf(control) } : undefined;
    const hasChanged = before !== this.#saved && !areSame(partsOf(before), partsOf(this.#saved));
    if (!hasChanged && !this.#isDue) return undefined;
    this.#isDue = false;

    const byTag = { [this.#host.localName]: this.#saved };
    for (const [tag, other] of this.#place ?? []) {
      if (tag === this.#host.localName) continue;
      byTag[tag] = other.#saved;
      if (!hasChanged) continue;
      other.#isDue = true;
      other.#publish();
    }
    return encode(byTag);
  }

  /** The field's own content in a state that the browser hands back. */
  read(state: unknown, control: Control | undefined): Content | undefined {
    // With the state, the browser has also restored the earlier visit's placeholder. So both have to be saved again.
    this.#isDue = true;
    const saved = decode(state, this.#host.localName);
    const isForAnotherField = control && saved?.name !== undefined && saved.name !== ownNameOf(control);
    return isForAnotherField ? undefined : saved;
  }
}
