// For the development build: methods that switch the element off, or that nothing will ever call.
import { intendedName } from '../../shared/spelling.js';
import { warnOnce } from '../../shared/warn.js';
import { BLUEPRINT, type Host } from './host.js';

/** The methods that must call their parent's, each with what goes wrong otherwise and the fix. */
const NEEDS_SUPER = /* @__PURE__ */ new Map([
  ['connectedCallback', 'the element never starts. Call super.connectedCallback() first.'],
  ['disconnectedCallback', 'its listeners never end. Call super.disconnectedCallback().'],
  [
    'attributeChangedCallback',
    'props do not follow their attributes. Call super.attributeChangedCallback(name, old, value).',
  ],
  [
    'update',
    "the element never renders. The name is Lit's: rename your method, or call super.update(changed).",
  ],
]);

/** The methods that Kluntje or React would call, each with what does that here. */
const FOREIGN_HOOKS = /* @__PURE__ */ new Map([
  ['onComponentInitialized', 'afterComponentRender()'],
  ['destroyComponent', '@whileConnected, or disconnectedCallback()'],
  ['beforeComponentDisconnects', '@whileConnected, or disconnectedCallback()'],
  ['componentDidMount', 'afterComponentRender(), or @whileConnected'],
  ['componentDidUpdate', 'updated()'],
  ['componentWillUnmount', '@whileConnected, or disconnectedCallback()'],
]);

const HOOK_NAMES = [
  'connectedCallback',
  'disconnectedCallback',
  'afterComponentRender',
  'renderingTemplate',
  'firstUpdated',
];

const checked = /* @__PURE__ */ new WeakSet<object>();

/** The prototypes of an element, down to Lit's `ReactiveElement`. */
function prototypesOf(host: Host): object[] {
  const prototypes: object[] = [];
  let prototype: object | null = Object.getPrototypeOf(host);
  while (prototype && !Object.hasOwn(prototype, 'addController')) {
    prototypes.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return prototypes;
}

/** The source of a function or a class, without its comments. */
function codeOf(value: unknown): string {
  return String(value).replace(/^\s*\/\/.*|\/\*[^]*?\*\//gm, '');
}

/** Goes by the source, because nothing of Lamella's runs for an element whose `connectedCallback` leaves out `super`. */
function skipsSuper(prototype: object, name: string): boolean {
  const code = codeOf(Reflect.get(prototype, name)).replace(/^async /, '');
  // Any other function is a decorator's wrapper, whose source says nothing of the method.
  if (!code.startsWith(`${name}(`)) return false;
  // A compiler may have rewritten `super`, and a helper method may make the call.
  const mayCallParent = /super|prototype|\.call\(this/i.test(code);
  return !mayCallParent && !codeOf(prototype.constructor).includes(`super.${name}`);
}

/** Whether the class itself calls the method, or a decorator or an option has taken it up. */
function isUsed(host: Host, name: string): boolean {
  const keys = [...host[BLUEPRINT].tables.values()].flatMap((table) => [...table.keys()]);
  if (keys.some((key) => String(key).split(' ').includes(name))) return true;
  const use = new RegExp(`this\\.${name}\\b`);
  return prototypesOf(host).some(({ constructor }) => use.test(String(constructor)));
}

function methodAdvice(host: Host, prototype: object, name: string): string | undefined {
  if (NEEDS_SUPER.has(name)) {
    return skipsSuper(prototype, name) ? `does not call super, so ${NEEDS_SUPER.get(name)}` : undefined;
  }
  if (HOOK_NAMES.includes(name) || !/^\w+$/.test(name)) return undefined;
  const similarHooks = HOOK_NAMES.filter(
    (hook) => Math.abs(hook.length - name.length) <= 1 && name !== 'firstUpdate',
  );
  const instead = FOREIGN_HOOKS.get(name) ?? intendedName(name, similarHooks)?.concat('()');
  return instead && !isUsed(host, name) ? `is never called. Use ${instead}.` : undefined;
}

/** Warns of such methods when a class makes its first element. */
export function warnOfClassMistakes(host: Host): void {
  if (checked.has(host.constructor)) return;
  checked.add(host.constructor);
  for (const prototype of prototypesOf(host)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const advice = typeof value === 'function' && methodAdvice(host, prototype, name);
      if (advice) warnOnce(`<${host.localName}> ${name}() ${advice}`);
    }
  }
  const { targets } = host.constructor as { targets?: unknown };
  const hasStimulusTargets =
    Array.isArray(targets) &&
    targets.some((name) => String(host.constructor).includes(`this.${String(name)}Target`));
  if (hasStimulusTargets) {
    warnOnce(`<${host.localName}> static targets does nothing here. Use @uiElement or @uiElements.`);
  }
}
