import { PROP_KEYS } from '../../shared/prop-keys.js';
import { warnOfUnknownKeys } from '../../shared/spelling.js';
import { EVENT_KEYS } from '../events/binding.js';
import type { Blueprint } from '../kernel/host.js';
import { toPropOptions } from './props.js';
import type { ComponentOptions, EventDeclaration } from './types.js';

export const OPTION_KEYS = {
  ui: true,
  events: true,
  props: true,
  initialStates: true,
  reactions: true,
  useShadowDOM: true,
  asyncRendering: true,
  whileConnected: true,
  preserveChildren: true,
} satisfies Record<keyof ComponentOptions, true>;

const DECLARATION_KEYS = { event: true, target: true, handler: true, options: true } satisfies Record<
  keyof EventDeclaration,
  true
>;

/** Warns of unknown keys at every level of an options object. */
export function warnOfOptionKeys({ Class }: Blueprint, options: ComponentOptions): void {
  const tag = `<${customElements.getName?.(Class) ?? Class.name}>`;
  warnOfUnknownKeys(`${tag} options`, options, OPTION_KEYS);
  options.events?.forEach((entry, index) => {
    warnOfUnknownKeys(`${tag} events[${index}]`, entry, DECLARATION_KEYS);
    warnOfUnknownKeys(`${tag} events[${index}].options`, entry.options, EVENT_KEYS);
  });
  for (const [name, entry] of Object.entries(options.props ?? {})) {
    warnOfUnknownKeys(`${tag} props.${name}`, toPropOptions(entry), PROP_KEYS);
  }
}
