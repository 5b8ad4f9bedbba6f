import type { PropertyDeclaration } from 'lit';
import type { Host } from '../kernel/host.js';
import type { Pending } from './reactions.js';

/** A built-in type, by name or by constructor, or the name of a type that `castFromAttribute` adds. */
export type PropType =
  | 'string'
  | 'number'
  | 'boolean'
  | 'object'
  | StringConstructor
  | NumberConstructor
  | BooleanConstructor
  | ObjectConstructor
  | ArrayConstructor
  | (string & NonNullable<unknown>);

/** A method's name, or a function, to call with the new value and the one before. */
export type PropReaction = string | { call(value: never, previous: never): void }['call'];

/** The control that an editor shows for a prop. */
export type FieldType = 'String' | 'Number' | 'Boolean' | 'Select' | 'ColorPicker' | 'Modal' | 'hidden';

/** What a prop tells editors about itself. */
export interface PropMetadata {
  /** The control that an editor shows. `Modal` is an asset picker, and `hidden` shows none. */
  fieldType?: FieldType;
  /** The default; another name for `defaultValue`. */
  value?: unknown;
  /** The lowest number that an editor offers. The element does not enforce it. */
  min?: number;
  /** The highest number that an editor offers. The element does not enforce it. */
  max?: number;
  /** The step of an editor's number field. */
  step?: number;
  /** The choices of a `Select` field. The element does not enforce them. */
  selectOptions?: readonly unknown[];
  /** The kind of file that a `Modal` field picks. */
  assetType?: 'Image' | 'Video';
  /** The group of fields that an editor shows it in. */
  propertyGroup?: string;
  /** A prop with a `fieldType` in the `style` area, the default, is a CSS variable on the host. */
  propertyArea?: 'style' | 'settings';
  /** Passed on to editors as given. */
  prop?: unknown;
  /** Passed on to editors as given. */
  browserNotSupported?: unknown;
  /** The unit that a style prop adds to a bare number. By default, that of the default value. */
  unit?: string;
  /** The CSS property whose values a style prop takes. Any other value is reported, and the default used. */
  cssProperty?: string;
  /** Whether a style prop also sets `cssProperty` on the host, while it has a value. */
  draw?: boolean;
}

/** The options of `@prop`. */
export interface PropOptions extends PropMetadata {
  /** By default the type of the default value, or else `'string'`. */
  type?: PropType;
  /** The value while the attribute is absent. By default the field's initial value. */
  defaultValue?: unknown;
  /** By default the prop's name in kebab-case. */
  attributeName?: string;
  /** As in Lit: another name for `attributeName`, or `false` for a prop with no attribute. */
  attribute?: string | boolean;
  /** As in Lit: turns the attribute into the value and back, in place of the casts. */
  converter?: PropertyDeclaration['converter'];
  /** As in Lit: whether a new value causes an update. Only then is it reflected and reacted to. */
  hasChanged?(value: unknown, previous: unknown): boolean;
  /** Warn on connect when neither the attribute nor a value was given. By default `false`. */
  required?: boolean;
  /**
   * Method names or functions, to call with the new value and the one before, after an update that changed the prop.
   */
  reactions?: readonly PropReaction[];
  /** Also call the reactions once when the element is first ready. By default `false`. */
  reactOnInit?: boolean;
  /** Write the attribute when the property is set. By default true, except for objects. */
  reflect?: boolean;
  /** Turns a style prop's value into CSS, or into `undefined` for none. */
  toCss?(value: unknown, host: HTMLElement): string | undefined;
}

/** How a prop was declared. */
export interface PropOrigin {
  /** In the constructor's options. */
  fromOptions?: boolean;
  /** In `static properties`, so Lit believes that the attribute is its own. */
  fromLit?: boolean;
  /** By a legacy decorator, which is not shown the field's initial value. */
  hasUnseenInitializer?: boolean;
  /** The class's own getter. */
  get?(this: Host): unknown;
  /** The setter that the prop's took the place of: the class's own, or that of a decorator such as Lit's `@provide`. */
  set?(this: Host, value: unknown): void;
}

/** A declared prop, merged with what the parent classes declare under its name. */
export interface Prop extends PropOptions, PropOrigin {
  name: string;
  attributeName: string;
  /** The name of its `type`. */
  typeName?: string;
  /** Whether the latest declaration gives the default, which then outranks the fields' initial values. */
  hasOwnDefault: boolean;
  /** How many classes in the chain may assign the field an initial value. */
  initializerCount: number;
  /** Reads the attribute, if the browser does not report its changes. */
  readAttribute?: (host: Host, state: PropState, isBeforeAssignment?: boolean) => void;
}

/** One prop of one element. It exists only once the prop is used or has a default. */
export interface PropState extends Pending {
  readonly prop: Prop;
  value: unknown;
  defaultValue: unknown;
  /** Whether the value came from the attribute or a script, and is not the default. */
  isSet: boolean;
  /** The attribute as last read or written, so that reading it again changes nothing. */
  attributeText: string | null | undefined;
  /** Whether a script has set the prop since the attribute was last written. */
  needsReflecting: boolean;
  /** The state of the element's next prop. */
  next: PropState | undefined;
  /** How many assignments were made while the constructors may have been running. */
  assignmentCount?: number;
  /** Whether the class's own getter has been asked for the default. */
  hasAskedGetter?: boolean;
}
