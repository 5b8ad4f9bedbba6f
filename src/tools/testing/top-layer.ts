import { supply } from './supply.js';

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

/** Each open popover, with the inline `display` that it had before. */
const popovers = new WeakMap<Element, string>();

/** Whether the element would match `:popover-open`. */
export function isOpenPopover(element: Element): boolean {
  return popovers.has(element) && element.isConnected;
}

/** Older simulated DOMs have no style for popovers, so Testing Library would find the items of a closed menu. */
function hidePopovers(): void {
  const probe = document.documentElement.appendChild(document.createElement('div'));
  probe.setAttribute('popover', '');
  const isHidden = getComputedStyle(probe).display === 'none';
  probe.remove();
  if (isHidden) return;
  const style = document.createElement('style');
  style.textContent = '[popover]:not(dialog) { display: none }';
  document.head.append(style);
}

/** The style sheet hides every popover, so an open one needs a style that outranks it. */
function supplyPopover(): void {
  supply(HTMLElement.prototype, {
    showPopover(): void {
      if (!popovers.has(this)) popovers.set(this, this.style.display);
      this.style.display = 'block';
    },
    hidePopover(): void {
      this.style.display = popovers.get(this) ?? this.style.display;
      popovers.delete(this);
    },
    togglePopover(force?: boolean): boolean {
      const opens = force ?? !isOpenPopover(this);
      if (opens) this.showPopover();
      else this.hidePopover();
      return opens;
    },
  });
}

/** Dialogs and popovers open and close, and stay where they are. */
export function supplyTopLayer(): void {
  supplyDialog();
  supplyEscape();
  hidePopovers();
  supplyPopover();
}
