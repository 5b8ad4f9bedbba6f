// htmx 2 reads values by an element's class, and not from its form, so it misses some of what a custom field submits.
// This fills the gaps.
import { isFileInput, type Control } from './control.js';
import { listenAbove } from './fields.js';

interface Request {
  formData?: FormData;
}

/** The elements whose `value` the running script has read. */
const justRead = new WeakSet<Element>();

/**
 * For each read of an element's `value`. `hx-include` takes that text for all there is to send, and then announces
 * the request. For a list of several or a file field, the text is replaced there by the real entries.
 */
export function completeRequest(
  host: Element,
  control: Control | undefined,
  entriesOf: () => [string, FormDataEntryValue][],
): void {
  const holdsMore = control && (control.type === 'select-multiple' || isFileInput(control));
  if (!holdsMore || justRead.has(host)) return;
  justRead.add(host);
  const stopListening = listenAbove(
    host.ownerDocument.documentElement ?? host,
    'htmx:configRequest',
    (event) => {
      finish();
      const data = (event as CustomEvent<Request | null>).detail?.formData;
      const name = host.getAttribute('name') ?? '';
      const taken = data?.getAll(name) ?? [];
      if (!data || taken.length !== 1 || taken[0] !== control.value) return;
      data.delete(name);
      for (const [key, value] of entriesOf()) {
        const isNoFile = typeof value !== 'string' && !value.name;
        if (!isNoFile) data.append(key, value);
      }
    },
  );
  function finish(): void {
    justRead.delete(host);
    stopListening();
  }
  queueMicrotask(finish);
}

/** Runs `submit`. htmx ignores `event.submitter`, and takes the button in the form that had the focus last. */
export function withPressedButton(form: HTMLFormElement, button: Element, submit: () => void): void {
  if (!('htmx-internal-data' in form)) return submit();
  button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  submit();
  button.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
}
