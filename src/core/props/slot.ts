import { nameOf, report, reportBadValue } from '../../shared/messages.js';
import { copyData } from './cast.js';
import type { Prop } from './types.js';

/** How an element turns attributes into values and back. Override both to add a type. */
export interface Casts {
  /** The value for an attribute's text. Throw to have the text reported and the default used. */
  castFromAttribute(text: string, type: string): unknown;
  /** The attribute's text for a value, or `null` to remove the attribute. */
  castToAttribute(value: unknown, type: string): string | null;
}

type Owner = Element & Casts;

/** What a prop of this type is when it has neither value nor default. */
export function emptyValue(type: string | undefined): unknown {
  return type === 'number' ? NaN : type === 'boolean' ? false : undefined;
}

/** One prop of one element. It exists only once the prop has a value or a default. */
export class Slot {
  declare readonly prop: Prop;
  /** What the attribute or a script gave; `undefined` stands for the default. */
  declare given: unknown;
  declare fallback: unknown;
  /** The value that the reactions know of. */
  declare seen: unknown;
  /** The attribute as last read or written, so that reading it again changes nothing. */
  declare text: string | null | undefined;
  /** Whether a script has set the prop since the attribute was last written. */
  declare unreflected: boolean;
  /** The element's next slot. */
  declare next: Slot | undefined;
  /** How many assignments were taken for field initialisers. */
  declare writes?: number;

  constructor(prop: Prop) {
    this.prop = prop;
    this.given = undefined;
    this.fallback = copyData(prop.defaultValue);
    this.seen = this.value;
    this.text = null;
    this.unreflected = false;
    this.next = undefined;
  }

  get value(): unknown {
    const { given, fallback } = this;
    return given !== undefined ? given : fallback !== undefined ? fallback : emptyValue(this.prop.type);
  }

  get type(): string {
    return this.prop.type ?? (this.fallback == null ? 'string' : typeof this.fallback);
  }

  /** Whether an assigned string is meant as the attribute: React and Vue hand `size="5"` over as it is. */
  isAttributeText(text: string): boolean {
    const { type } = this;
    return type === 'number' || type === 'boolean' || (type === 'object' && /^\s*[[{]/.test(text));
  }

  /** The value for `text`, or `undefined` after reporting that it is not of the prop's type. */
  parse(owner: Owner, text: string): unknown {
    const { type, prop } = this;
    DEV: if (type === 'boolean' && text.trim().toLowerCase() === 'false') {
      console.warn(
        `${nameOf(owner)} ${prop.attributeName}="false" is true: a boolean is the attribute's presence. Remove the attribute.`,
      );
    }
    try {
      return owner.castFromAttribute(text, type);
    } catch (error) {
      const wanted = type === 'object' ? 'JSON' : `a ${type}`;
      return reportBadValue(owner, prop.attributeName, text, `${wanted} (${(error as Error).message})`);
    }
  }

  /** Takes a field's initial value for the default, unless the declaration gives one. */
  initialise(value: unknown): void {
    if (value !== undefined && !this.prop.hasOwnDefault) this.fallback = copyData(value);
  }

  /** Writes what a script has set to the attribute. */
  reflect(owner: Owner): void {
    const { given, prop, type } = this;
    this.unreflected = false;
    // An object in a prop with no type would come out as "[object Object]".
    const isData = type === 'object' || type === 'function' || (type === 'string' && Object(given) === given);
    if (!(prop.reflect ?? !isData)) return;
    try {
      const text = (this.text = given == null ? null : owner.castToAttribute(given, type));
      if (text === null) owner.removeAttribute(prop.attributeName);
      else owner.setAttribute(prop.attributeName, text);
    } catch (cause) {
      report(new Error(`${nameOf(owner)} ${prop.name} cannot be an attribute: ${String(cause)}`, { cause }));
    }
  }
}
