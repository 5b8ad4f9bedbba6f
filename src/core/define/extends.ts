// For the development build: Kluntje and `customElements.define` take an option that Lamella does not.
import { warnOnce } from '../../shared/warn.js';

/** Warns that an element cannot be a customised built-in one. */
export function warnOfExtends(name: string, options: { extends?: string } | undefined): void {
  if (!options?.extends) return;
  warnOnce(
    `<${name}> ignores { extends: "${options.extends}" }. Put the <${options.extends}> inside the element.`,
  );
}
