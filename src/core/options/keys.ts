import { warnOfUnknownKeys } from '../../shared/spelling.js';
import { EVENT_KEYS } from '../events/binding.js';
import type { Blueprint } from '../kernel/host.js';
import { PROP_KEYS } from '../props/keys.js';
import { toPropOptions } from './props.js';
import type { ComponentOptions } from './types.js';

export const OPTION_KEYS =
  'ui events props initialStates reactions useShadowDOM asyncRendering whileConnected preserveChildren';

/** Warns of unknown keys at every level of an options object. */
export function warnOfOptionKeys({ Class }: Blueprint, options: ComponentOptions): void {
  const tag = `<${customElements.getName?.(Class) ?? Class.name}>`;
  warnOfUnknownKeys(`${tag} options`, options, OPTION_KEYS);
  options.events?.forEach((entry, index) => {
    warnOfUnknownKeys(`${tag} events[${index}]`, entry, 'event target handler options');
    warnOfUnknownKeys(`${tag} events[${index}].options`, entry.options, EVENT_KEYS);
  });
  for (const [name, entry] of Object.entries(options.props ?? {})) {
    warnOfUnknownKeys(`${tag} props.${name}`, toPropOptions(entry), PROP_KEYS);
  }
}
