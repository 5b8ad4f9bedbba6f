import { toChoices, type Choices, type Place } from './choices.js';

/** Keeps choices in the address, as `?entered=A&entered=B&exited=C`. */
export class UrlPlace implements Place {
  // The address of the history entry before this one, while this one was added here.
  #previous: string | undefined;

  /** To be called when the visitor has moved to another history entry. */
  moved(): void {
    this.#previous = undefined;
  }

  read(): Choices {
    const query = new URLSearchParams(location.search);
    return toChoices(query.getAll('entered'), query.getAll('exited'));
  }

  write(choices: Choices, isStep: boolean): void {
    const url = new URL(location.href);
    url.search = queryWith(choices);
    // Closing a popup leaves an entry like the one before it. Going back would be asynchronous and could
    // cancel a link that was just followed, so the entry is reused instead: they do not pile up.
    const isSpare = location.href === this.#previous;
    try {
      if (isStep && !isSpare) {
        this.#previous = location.href;
        history.pushState(history.state, '', url);
      } else {
        history.replaceState(history.state, '', url);
      }
    } catch (error) {
      DEV: console.warn(`syncStates: the browser refused to change the address. ${error}`);
    }
  }
}

function queryWith({ entered, exited }: Choices): string {
  const ours = new URLSearchParams([
    ...entered.map((name) => ['entered', name]),
    ...exited.map((name) => ['exited', name]),
  ]);
  // Other parameters stay letter for letter. URLSearchParams would respell them, which breaks signed links.
  const others = location.search
    .slice(1)
    .split('&')
    .filter((text) => {
      const pair = new URLSearchParams(text);
      return !pair.has('entered') && !pair.has('exited');
    });
  return [...others, String(ours)].filter(Boolean).join('&');
}
