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
  fieldType?: FieldType;
  /** The default; another name for `defaultValue`. */
  value?: unknown;
  min?: number;
  max?: number;
  step?: number;
  selectOptions?: readonly unknown[];
  assetType?: 'Image' | 'Video';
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
  /** Warn on connect when neither the attribute nor a value was given. */
  required?: boolean;
  reactions?: readonly PropReaction[];
  /** Also call the reactions once when the element is first ready. */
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
  /** By a legacy decorator, with the descriptor if it is an `accessor`. */
  legacy?: PropertyDescriptor;
  /** The setter that the prop's own took the place of. Decorators such as Lit's `@provide` rely on its being called. */
  replaced?: (value: unknown) => void;
}

/** A declared prop, merged with what the parent classes declare under its name. */
export interface Prop extends PropOptions, PropOrigin {
  name: string;
  attributeName: string;
  type?: string;
  /** Whether the latest declaration gives the default, which then outranks the fields' initial values. */
  hasOwnDefault: boolean;
  /** How many assignments may be field initialisers. */
  initialisers: number;
  /** Whether `attributeChangedCallback` hears of its attribute. */
  observed: boolean;
}
