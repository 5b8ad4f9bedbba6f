import type { Description } from '../description.js';
import type { Prop } from './types.js';

/** A class's props, sorted so that an instance visits only those that need something done. */
export interface PropPlan {
  all: Prop[];
  byAttribute: Map<string, Prop>;
  /** Those that have a value, a reaction or a warning even if nothing sets them. */
  eager: Prop[];
  /** The attributes that the browser does not report. */
  unobserved: string[];
  /** Those on a legacy `accessor`, whose own storage holds the initial value. */
  stored: Prop[];
  /** The accessors that class fields hide, once an instance has shown them. */
  hidden?: string[];
}

/** The plan for a description, made on first use. */
export function planOf({ cache, props }: Description): PropPlan {
  if (!cache.props) {
    const all = [...props.values()];
    cache.props = {
      all,
      byAttribute: new Map(all.map((prop) => [prop.attributeName, prop])),
      eager: all.filter(
        (prop) => !prop.observed || prop.defaultValue !== undefined || prop.reactOnInit || prop.required,
      ),
      unobserved: all.filter((prop) => !prop.observed).map((prop) => prop.attributeName),
      stored: all.filter((prop) => prop.legacy?.get),
    };
  }
  return cache.props;
}
