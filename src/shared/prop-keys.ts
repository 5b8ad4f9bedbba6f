// The one list of a prop's options. The library and the manifest plugin both go by it, and `core/options/props.ts`
// does not compile unless it has the keys of `PropOptions`.

/** What the presence of a key says about an object. */
interface Sign {
  /** In the `props` option: that the object is options, and not a default. `likely` counts if all its keys are options. */
  options?: 'sure' | 'likely';
  /** In `static properties`: that the entry is Lamella's, and not Lit's. */
  lamella?: true;
}

const sure: Sign = { options: 'sure' };
const likely: Sign = { options: 'likely' };
const ours: Sign = { lamella: true };
const none: Sign = {};

export const PROP_KEYS = {
  type: none,
  defaultValue: { ...sure, ...ours },
  attributeName: sure,
  attribute: likely,
  converter: likely,
  hasChanged: likely,
  required: sure,
  reactions: { ...sure, ...ours },
  reactOnInit: sure,
  reflect: sure,
  toCss: likely,
  fieldType: { ...sure, ...ours },
  value: ours,
  min: ours,
  max: ours,
  step: ours,
  selectOptions: { ...likely, ...ours },
  assetType: likely,
  propertyGroup: { ...likely, ...ours },
  propertyArea: { ...likely, ...ours },
  prop: none,
  browserNotSupported: likely,
  unit: none,
  cssProperty: likely,
  draw: none,
};

function signOf(key: string): Sign | undefined {
  return Object.hasOwn(PROP_KEYS, key) ? PROP_KEYS[key as keyof typeof PROP_KEYS] : undefined;
}

/** Whether an entry of the `props` option with these keys is the prop's options. Otherwise it is just its default. */
export function areOptionKeys(keys: readonly string[], hasBuiltInType: boolean): boolean {
  const signs = keys.map(signOf);
  // Data may well have a `type` too, so beside other keys only a built-in one counts.
  const namesType = hasBuiltInType || keys.join() === 'type';
  const isSure = signs.some((sign) => sign?.options === 'sure');
  const isLikely = signs.some((sign) => sign?.options) && !signs.includes(undefined);
  return namesType || isSure || isLikely;
}

/** Whether an entry of `static properties` with these keys is a Lamella prop. Otherwise it is Lit's. */
export function areLamellaKeys(keys: readonly string[]): boolean {
  return keys.some((key) => signOf(key)?.lamella);
}
