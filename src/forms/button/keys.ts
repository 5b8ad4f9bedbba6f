// Enter in a form's field, and the keys of an element that is a button itself.
import { elementsOf } from '../../shared/dom.js';
import { listenAbove } from '../fields.js';
import { buttonByHost, type ButtonHost } from './buttons.js';
import { byDefault } from './default-action.js';

/** Before the browser looks for the form's default button, an element that is the first submit button gets a native one. */
function offerDefaultButton(event: Event): void {
  if ((event as KeyboardEvent).key !== 'Enter') return;
  const field = (event.composedPath() as HTMLInputElement[]).find((node) => node.form);
  if (!field?.form || /^(textarea|submit|reset|button)$/.test(field.type)) return;
  const first = (elementsOf(field.form) as HTMLButtonElement[]).find(
    (each) => each.type === 'submit' && (buttonByHost.has(each) || !each.localName.includes('-')),
  );
  if (first) buttonByHost.get(first)?.submitter();
}

/** For an element that has been put into a page. */
export function watchPageKeys(host: Element): void {
  listenAbove(host, 'keypress', offerDefaultButton);
}

/** Enter clicks as it goes down, and the space bar as it comes up. */
export function watchOwnKeys(host: ButtonHost): void {
  let isSpaceDown = false;

  function onKey(type: string, key: string, action: (event: Event) => void): void {
    function listener(event: Event): void {
      const isOwn = event.composedPath()[0] === host && (event as KeyboardEvent).key === key;
      if (isOwn) byDefault(event, () => action(event));
    }
    host.addEventListener(type, listener, true);
  }

  onKey('keypress', 'Enter', (event) => {
    // A field around the button would take the key for a wish to submit.
    event.preventDefault();
    host.click();
  });
  onKey('keydown', ' ', () => {
    isSpaceDown = true;
  });
  // The page would scroll.
  onKey('keypress', ' ', (event) => event.preventDefault());
  onKey('keyup', ' ', () => {
    const wasDown = isSpaceDown;
    isSpaceDown = false;
    if (wasDown) host.click();
  });
  host.addEventListener('blur', () => {
    isSpaceDown = false;
  });
}
