// An element's custom states and its own validity. It joins no form.
import { doNothing, supply } from './supply.js';

const FLAGS = [
  'badInput',
  'customError',
  'patternMismatch',
  'rangeOverflow',
  'rangeUnderflow',
  'stepMismatch',
  'tooLong',
  'tooShort',
  'typeMismatch',
  'valueMissing',
] as const;

const DISABLED = ':is([disabled], fieldset[disabled] *)';

const attached = new WeakMap<Element, ElementInternals>();

function validityOf(flags: ValidityStateFlags): ValidityState {
  const entries = FLAGS.map((flag) => [flag, !!flags[flag]]);
  return { ...Object.fromEntries(entries), valid: FLAGS.every((flag) => !flags[flag]) };
}

function membersFor(host: HTMLElement): object {
  let validity = validityOf({});
  let message = '';
  const willValidate = (): boolean => !host.matches(`${DISABLED}, [readonly]`);

  function checkValidity(): boolean {
    if (validity.valid || !willValidate()) return true;
    host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  return {
    states: new Set<string>(),
    form: null,
    labels: [],
    setFormValue: doNothing,
    checkValidity,
    reportValidity: checkValidity,
    setValidity(flags: ValidityStateFlags = {}, text: string = ''): void {
      validity = validityOf(flags);
      message = validity.valid ? '' : text;
    },
    get validity(): ValidityState {
      return validity;
    },
    get validationMessage(): string {
      return message;
    },
    get willValidate(): boolean {
      return willValidate();
    },
  };
}

/** Replaces `:state()` and `:disabled`, which a simulated DOM gets wrong, with selectors that give the right answer. */
function resolvePseudoClasses(selector: string, element: Element): string {
  const hasCombinator = /[^,\s][\s>+~]+[^,\s]/.test(selector);
  if (hasCombinator) return selector;
  const isField = 'formAssociated' in element.constructor && element.constructor.formAssociated;
  const hasState = (name: string): boolean => !!attached.get(element)?.states.has(name);
  return selector
    .replace(/:state\(([\w-]+)\)/g, (_, name: string) => (hasState(name) ? ':is(*)' : ':not(*)'))
    .replace(/:disabled\b/g, isField ? DISABLED : '$&');
}

/** `attachInternals`, and `:state()` and `:disabled` in an element's own `matches`. */
export function supplyInternals(): void {
  const { prototype } = HTMLElement;
  const attach: HTMLElement['attachInternals'] | undefined = prototype.attachInternals;

  prototype.attachInternals = function (): ElementInternals {
    const internals = attach?.call(this) ?? {};
    supply(internals, membersFor(this));
    attached.set(this, internals);
    return internals;
  };
  prototype.matches = function (this: HTMLElement, selector: string): boolean {
    const isCustom = this.localName.includes('-');
    return Element.prototype.matches.call(this, isCustom ? resolvePseudoClasses(selector, this) : selector);
  } as Element['matches'];
}
