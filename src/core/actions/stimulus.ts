// For the development build: what Stimulus allows in `data-action`, and Lamella has `@uiEvent` for.
import type { Action } from './parse.js';

const OPTIONS = /^(prevent|stop|once|capture|passive)$/;

/** The advice for an action with a target such as `@window`, or with options such as `:prevent`. */
export function adviceFor({ type, method = '', text }: Action): string | undefined {
  const [, event = type, target] = /^(.+)@(window|document)->/.exec(text) ?? [];
  const [name, ...options] = method.split(':');
  if (!target && options.length === 0) return undefined;
  const settings = options.filter((option) => OPTIONS.test(option)).map((option) => `${option}: true`);
  const args = [
    `'${target ?? 'a selector'}'`,
    `'${event}'`,
    settings.length > 0 && `{ ${settings.join(', ')} }`,
  ];
  const what = target ? `"@${target}"` : `options such as ":${options[0]}"`;
  return `an action takes no ${what}. Put @uiEvent(${args.filter(Boolean).join(', ')}) on ${name}() instead.`;
}
