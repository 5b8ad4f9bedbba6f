import type { LitElement } from 'lit';
import type { Binding } from './events/declare.js';
import type { Channel } from './events/channels.js';
import type { Host } from './hooks.js';
import type { PropPlan } from './props/plan.js';
import type { Prop } from './props/types.js';
import type { UiQuery } from './ui/query.js';

/** Starts something for a connected element, and returns what ends it. */
export type Connector = (host: Host) => () => void;

/** What a class declares. It is worked out once, by decorators and options alike, and shared by the instances. */
export interface Description {
  /** The class that it describes, on whose prototype accessors go. */
  Class: typeof LitElement;
  props: Map<string, Prop>;
  ui: Map<string, UiQuery>;
  bindings: Map<string, Binding>;
  connectors: Map<string, Connector>;
  /** Tests of the declarations, by member, that need an instance. Each returns what is wrong, if anything. */
  checks: Map<string, (host: Host) => string | undefined>;
  /** The accessors that a class field of the same name must not hide, each with the class that declared it. */
  fields: Map<string, typeof LitElement>;
  /** Whether a legacy decorator declared one of `fields`. */
  hasLegacyFields?: boolean;
  /** The methods that markup may call. */
  actions?: string[];
  /** The method that set-up waits for. */
  asyncMethod?: string;
  /** What every instance's local state starts as, below its `initialStates` option. */
  initialStates?: object;
  useShadowDOM?: boolean;
  preserveChildren?: boolean;
  /** Takes over the choice of when a connected element is active. */
  gate?: Connector;
  /** What the layers work out from the above. A subclass starts afresh. */
  cache: {
    props?: PropPlan;
    requiredUi?: [string, UiQuery][];
    channels?: Channel[];
    checked?: boolean;
    /** Whether a prop that is added now comes too late for `observedAttributes`. */
    late?: boolean;
    /** Whether `settle` runs right at the end of the constructors. */
    settlesAtOnce?: boolean;
    withOptions?: Description;
  };
}

/** A copy of `parent` that can be added to. */
export function derive(parent: Description | undefined, Class: typeof LitElement): Description {
  return {
    ...parent,
    Class,
    props: new Map(parent?.props),
    ui: new Map(parent?.ui),
    bindings: new Map(parent?.bindings),
    connectors: new Map(parent?.connectors),
    checks: new Map(parent?.checks),
    fields: new Map(parent?.fields),
    cache: {},
  };
}

/** Puts an accessor on the class, and notes that no class field may hide it. */
export function addField(
  { Class, fields }: Description,
  name: string,
  get: (this: Host) => unknown,
  set: (this: Host, value: unknown) => void,
): void {
  fields.set(name, Class);
  Object.defineProperty(Class.prototype, name, { get, set, configurable: true, enumerable: true });
}

/** What is wrong with the first of `callbacks` that names no method of `host`. */
export function checkMethods(host: Host, callbacks: readonly unknown[]): string | undefined {
  const missing = callbacks.find(
    (callback) => typeof (typeof callback === 'string' ? host[callback as never] : callback) !== 'function',
  );
  return missing === undefined
    ? missing
    : `there is no method "${String(missing)}". Add it, or correct the name.`;
}
