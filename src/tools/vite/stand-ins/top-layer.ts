import { doNothing, supply } from './supply.js';

function supplyDialog(): void {
  function show(this: HTMLDialogElement): void {
    this.open = true;
  }
  supply(HTMLDialogElement.prototype, {
    show,
    showModal: show,
    close(): void {
      if (!this.open) return;
      this.open = false;
      queueMicrotask(() => this.dispatchEvent(new Event('close')));
    },
  });
}

/** In a browser, Escape asks the last modal dialog that was opened to close. */
function supplyEscape(): void {
  const { showModal } = HTMLDialogElement.prototype;
  let modals: HTMLDialogElement[] = [];
  const isShown = (dialog: HTMLDialogElement): boolean => dialog.open && dialog.isConnected;

  HTMLDialogElement.prototype.showModal = function (): void {
    modals = [...modals.filter(isShown), this];
    showModal.call(this);
  };
  window.addEventListener('keydown', ({ key, defaultPrevented }) => {
    const top = modals.findLast(isShown);
    if (key !== 'Escape' || defaultPrevented || !top) return;
    if (top.dispatchEvent(new Event('cancel', { cancelable: true }))) top.close();
  });
}

/** Dialogs open and close. A popover stays where it is. */
export function supplyTopLayer(): void {
  supplyDialog();
  supplyEscape();
  supply(HTMLElement.prototype, { showPopover: doNothing, hidePopover: doNothing });
}
