// The members of a native field that other libraries read. A class may have its own of these names, as a prop, a
// field or a method, and so may its parents. So they are added to each class that is in use, where it has none.
import { isObject } from '../shared/is-object.js';
import { wasSetBeforeUpgrade } from '../shared/lit-internals.js';
import { obtain } from '../shared/obtain.js';
import { yieldMember } from '../shared/yield-member.js';
import { isBox, type Control } from './control.js';
import { fieldByHost, type FieldHost } from './fields.js';
import { selectorOf } from './inside.js';
import { writeAttribute } from './lend.js';

interface Assigned {
  type?: string;
  /**
   * These are held back: `checked` until there is a box, and the other two until the constructors have ended and
   * attributes may be set.
   */
  checked?: boolean;
  defaultChecked?: boolean;
  readOnly?: boolean;
}

interface Member {
  get(this: FieldHost): unknown;
  set(this: FieldHost, value: never): void;
}

const assigned = new WeakMap<Element, Assigned>();
const equipped = new WeakSet<object>();

function assignedTo(host: Element): Assigned {
  return obtain(assigned, host, () => ({}));
}

function controlOf(host: FieldHost): Control | undefined {
  return fieldByHost.get(host)?.presentControl();
}

function flag(name: 'defaultChecked' | 'readOnly', attribute: string): Member {
  return {
    get() {
      return assigned.get(this)?.[name] ?? this.hasAttribute(attribute);
    },
    set(on: unknown) {
      if (isObject(on)) yieldMember(this, name, on);
      else if (fieldByHost.has(this)) this.toggleAttribute(attribute, !!on);
      else assignedTo(this)[name] = !!on;
    },
  };
}

const MEMBERS = {
  readOnly: flag('readOnly', 'readonly'),
  defaultChecked: flag('defaultChecked', 'checked'),
  checked: {
    get() {
      const control = controlOf(this);
      if (control && isBox(control)) return control.checked;
      return assigned.get(this)?.checked ?? MEMBERS.defaultChecked.get.call(this);
    },
    set(on: unknown) {
      if (isObject(on)) return yieldMember(this, 'checked', on);
      // A reset that is due comes first.
      controlOf(this);
      assignedTo(this).checked = !!on;
      this.requestUpdate();
    },
  } as Member,
  type: {
    get() {
      const control = controlOf(this);
      const said = assigned.get(this)?.type ?? this.getAttribute('type');
      // A wrapped checkbox or radio button always gives its own type. Form libraries need that to skip one that is not
      // ticked.
      return control && isBox(control) ? control.type : (said ?? control?.type ?? '');
    },
    // React and Vue assign what their markup gives as an attribute.
    set(type: unknown) {
      if (type != null && typeof type !== 'string') {
        Object.defineProperty(this, 'type', {
          value: type,
          writable: true,
          configurable: true,
          enumerable: true,
        });
      } else if (!fieldByHost.has(this)) {
        assignedTo(this).type = type ?? undefined;
      } else {
        assignedTo(this).type = undefined;
        writeAttribute(this, 'type', type ?? null);
      }
    },
  } as Member,
};

type MemberName = keyof typeof MEMBERS;

/** Testing Library looks for the setter of `value` on the element's own prototype only. */
function forwardValue(prototype: object): void {
  const parent = Object.getPrototypeOf(prototype) as object;
  Object.defineProperty(prototype, 'value', {
    configurable: true,
    get(this: object) {
      return Reflect.get(parent, 'value', this);
    },
    set(this: object, value: unknown) {
      Reflect.set(parent, 'value', value, this);
    },
  });
}

/** For each new element. The first of a class gives the class the members that it lacks. */
export function addMembers(host: FieldHost): void {
  const prototype = Object.getPrototypeOf(host) as object;
  if (equipped.has(prototype)) return;
  equipped.add(prototype);
  if (!Object.hasOwn(prototype, 'value')) forwardValue(prototype);
  const names = selectorOf(host) ? (Object.keys(MEMBERS) as MemberName[]) : (['readOnly'] as const);
  for (const name of names) {
    if (!(name in prototype)) {
      Object.defineProperty(prototype, name, { ...MEMBERS[name], configurable: true });
    }
  }
}

/** Whether the member that `object` has of that name is the one from here. */
export function hasMember(object: object | null, name: MemberName): boolean {
  if (!object) return false;
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  return descriptor ? descriptor.get === MEMBERS[name].get : hasMember(Object.getPrototypeOf(object), name);
}

/** For the end of the constructors: applies what was assigned until then. */
export function startMembers(host: FieldHost): void {
  for (const name of Object.keys(MEMBERS) as MemberName[]) {
    if (!wasSetBeforeUpgrade(host, name) || !hasMember(Object.getPrototypeOf(host), name)) continue;
    const value: unknown = Reflect.get(host, name);
    Reflect.deleteProperty(host, name);
    Reflect.set(host, name, value);
  }
  const early = assigned.get(host);
  if (!early) return;
  const { type, readOnly, defaultChecked } = early;
  early.readOnly = undefined;
  early.defaultChecked = undefined;
  // A constructor may have assigned these, and that must not overrule the markup.
  if (readOnly) host.toggleAttribute('readonly', true);
  if (defaultChecked) host.toggleAttribute('checked', true);
  if (type && !host.hasAttribute('type')) Reflect.set(host, 'type', type);
}

/** The tick that was assigned since the last call, if any. */
export function takeTick(host: FieldHost): boolean | undefined {
  const waiting = assigned.get(host);
  const tick = waiting?.checked;
  if (waiting) waiting.checked = undefined;
  return tick;
}
