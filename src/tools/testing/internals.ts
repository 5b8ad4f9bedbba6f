// An element's custom states and its own validity. It joins no form.
import { VALIDITY_FLAGS } from '../../shared/validity-flags.js';
import { doNothing, supply } from './supply.js';
import { isOpenPopover } from './top-layer.js';

const DISABLED = ':is([disabled], fieldset[disabled] *)';

const attached = new WeakMap<Element, ElementInternals>();

function validityOf(flags: ValidityStateFlags): ValidityState {
  const entries = VALIDITY_FLAGS.map((flag) => [flag, !!flags[flag]]);
  return { ...Object.fromEntries(entries), valid: VALIDITY_FLAGS.every((flag) => !flags[flag]) };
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

/** In jsdom 26, the role and the ARIA states of an upgraded element throw when they are read. */
function mendAria(internals: object): void {
  for (const name in internals) {
    if (!/^(role|aria[A-Z]\w+)$/.test(name)) continue;
    try {
      Reflect.get(internals, name);
    } catch {
      Object.defineProperty(internals, name, { value: null, writable: true, configurable: true });
    }
  }
}

/** Replaces `:state()`, `:popover-open` and `:disabled`, which a simulated DOM gets wrong, with selectors that give the right answer. */
function resolvePseudoClasses(selector: string, element: Element): string {
  const hasCombinator = /[^,\s][\s>+~]+[^,\s]/.test(selector);
  if (hasCombinator) return selector;
  const isField = 'formAssociated' in element.constructor && element.constructor.formAssociated;
  const hasState = (name: string): boolean => !!attached.get(element)?.states.has(name);
  return selector
    .replace(/:state\(([\w-]+)\)/g, (_, name: string) => (hasState(name) ? ':is(*)' : ':not(*)'))
    .replace(/:popover-open\b/g, isOpenPopover(element) ? ':is(*)' : ':not(*)')
    .replace(/:disabled\b/g, isField ? DISABLED : '$&');
}

/** `attachInternals`, and those pseudo-classes in an element's own `matches`. */
export function supplyInternals(): void {
  const { prototype } = HTMLElement;
  const attach: HTMLElement['attachInternals'] | undefined = prototype.attachInternals;

  prototype.attachInternals = function (): ElementInternals {
    const internals = attach?.call(this) ?? {};
    mendAria(internals);
    supply(internals, membersFor(this));
    attached.set(this, internals);
    return internals;
  };
  prototype.matches = function (this: HTMLElement, selector: string): boolean {
    const needsHelp = this.localName.includes('-') || selector.includes(':popover-open');
    const resolved = needsHelp ? resolvePseudoClasses(selector, this) : selector;
    // No person has touched a native field here, and jsdom 26 refuses to be asked.
    return Element.prototype.matches.call(this, resolved.replace(/:user-(in)?valid\b/g, ':not(*)'));
  } as Element['matches'];
}
