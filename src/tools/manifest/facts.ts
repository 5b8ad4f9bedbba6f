/** A prop, as the manifest shows it. `type` and `default` are source text. */
export interface PropFacts {
  /** Absent for an attribute that has no property. */
  name?: string;
  /** Absent for a prop with `attribute: false`. */
  attribute?: string;
  type: string;
  default?: string;
  description?: string;
  reflects?: boolean;
  /** A member that the class must declare for this to count. */
  needs?: string;
}

/** An event that an element fires. */
export interface EventFacts {
  name: string;
  /** Its class, unless that is `CustomEvent`. */
  type?: string;
  /** The type of its detail, as source text. */
  detail?: string;
  description?: string;
}

/** What a class or a mixin declares itself, and the names of what it is built on, nearest last. */
export interface Facts {
  name: string;
  module?: string;
  parents: string[];
  typeParameters?: string[];
  /** Members that are no props, as the manifest lists them. */
  members?: { name: string }[];
  props: PropFacts[];
  events: EventFacts[];
  /** The names of the interfaces and type aliases that list more of its events. */
  eventTypes?: string[];
}
