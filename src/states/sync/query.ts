// Choices in an address: `?entered=A&entered=B&state-value.B=42&exited=C`.
import { toChoices, type Choices } from './choices.js';

/** With a state's name after it, the parameter for that state's value. */
const VALUE = 'state-value.';

/** The choices in a query. */
export function choicesIn(search: string): Choices {
  const query = new URLSearchParams(search);
  const last = new Map(query);
  return toChoices(query.getAll('entered'), query.getAll('exited'), (name) => last.get(VALUE + name));
}

/** The address with `choices` in place of those that it has. */
export function addressWith(address: string, { entered, exited, values }: Choices): string {
  const url = new URL(address);
  const ours = new URLSearchParams([
    ...entered.map((name) => ['entered', name]),
    ...[...values].map(([name, value]) => [VALUE + name, value]),
    ...exited.map((name) => ['exited', name]),
  ]);
  // Other parameters stay letter for letter. URLSearchParams would respell them, which breaks signed links.
  const others = url.search
    .slice(1)
    .split('&')
    .filter((text) => {
      const [key = ''] = new URLSearchParams(text).keys();
      return key !== 'entered' && key !== 'exited' && !key.startsWith(VALUE);
    });
  url.search = [...others, String(ours)].filter(Boolean).join('&');
  return url.href;
}

/** Whether two addresses are the same apart from their choices. */
export function isSamePage(one: string, other: string): boolean {
  return addressWith(one, toChoices()) === addressWith(other, toChoices());
}
