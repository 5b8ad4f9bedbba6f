/** A CSS length, time or angle, split up. */
export interface ValueObject {
  /** `NaN` if the text does not begin with a number. */
  num: number;
  /** What follows the number, such as `'px'`, or `''`. */
  unit: string;
}

/**
 * Splits a CSS value into its number and its unit.
 *
 * @example
 * ```ts
 * import { getValueObject } from 'lamella';
 *
 * const { num, unit } = getValueObject('300ms');
 * console.log(num, unit); // 300 ms
 * ```
 */
export function getValueObject(value: string | number): ValueObject {
  const [, num, unit = ''] =
    /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i.exec(String(value).trim()) ?? [];
  return { num: Number(num), unit };
}

const MAX_BRACKETS = 500;

let scratch: CSSStyleDeclaration | undefined;

/**
 * Whether `value` is one whole value for `property`. An unclosed string, comment or bracket is not:
 * once the `style` attribute is read again, it would swallow the declarations after it.
 */
export function isCssValue(value: string, property = '--a'): boolean {
  // Firefox and WebKit crash or hang on brackets that are nested without end.
  const brackets = value.split(/[([{]/, MAX_BRACKETS + 2).length - 1;
  if (brackets > MAX_BRACKETS) return false;
  // Chromium takes no variable over 2 MB, though a property may hold such an image.
  value = value.replace(/;base64,[\w+/=]+"/g, ';base64,"');
  scratch ??= document.createElement('p').style;
  scratch.cssText = `--a:${value};--b:1`;
  const sparesNextDeclaration = scratch.length === 2 && scratch.getPropertyValue('--b') === '1';
  return sparesNextDeclaration && CSS.supports(property, value);
}
