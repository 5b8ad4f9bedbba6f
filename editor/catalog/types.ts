/** One choice of a `Select` field. */
export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** Something about an element that the inspector can show and change. */
export interface Field {
  /** The attribute, or the CSS property if `inline` is set. */
  readonly name: string;
  /** Whether the value is a declaration in the `style` attribute. */
  readonly inline?: boolean;
  readonly label: string;
  readonly fieldType: string;
  readonly area: 'settings' | 'style';
  readonly group?: string;
  /** What applies while the page gives no value. */
  readonly fallback?: string;
  /** Whether an empty value means something, as `alt=""` does, and is saved. */
  readonly keepsEmpty?: boolean;
  /** The unit that a number starts with. Without one, numbers are bare. */
  readonly unit?: string;
  /** Whether the element reads the attribute as a number, so that no unit may be written. */
  readonly numeric?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly choices?: readonly Choice[];
  readonly assetType?: string;
}

/** What the editor knows of a tag. */
export interface Kind {
  readonly tag: string;
  readonly name: string;
  /** What its tile shows, if not letters of its name. */
  readonly symbol?: string;
  readonly category: string;
  readonly description: string;
  readonly fields: readonly Field[];
  readonly isTextEdit: boolean;
  readonly nested: readonly string[];
  readonly excluded: readonly string[];
  /** The content and the attributes that it starts with. */
  readonly template: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** Whether it is a piece of markup in the palette, such as Slides, and not a tag of its own. */
  readonly isReadyMade?: boolean;
  /** The edges that can be dragged, of `n`, `e`, `s` and `w`, and corners such as `se`. */
  readonly handles: readonly string[];
  /** The axes along which it moves: `''`, `'x'`, `'y'` or `'xy'`. */
  readonly axes: string;
  readonly rotatable: boolean;
  readonly sortable: boolean;
}
