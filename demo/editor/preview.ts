import { exportPage } from 'lamella/editor';

/**
 * Runs in the frame. There a link to `#part` would lead to the editor's own address, and any other link or form
 * would put another site in place of the page, so those get a tab of their own.
 */
const STAY_IN_PAGE = `{
  const linkOf = (event) => event.composedPath().find((node) => node.matches?.('a[href], area[href]'));
  const isLocal = (link) => /^(#|$)/.test(link.getAttribute('href').trim());
  addEventListener('click', (event) => {
    const link = linkOf(event);
    if (!link || !isLocal(link) || event.defaultPrevented) return;
    event.preventDefault();
    location.hash = link.getAttribute('href').trim();
  });
  addEventListener('click', (event) => {
    const link = linkOf(event);
    if (link && !isLocal(link) && link.protocol !== 'javascript:') link.setAttribute('target', '_blank');
  }, true);
  addEventListener('submit', ({ target }) => target.getAttribute('action') && target.setAttribute('target', '_blank'), true);
}`;

/** A frame that shows the page as visitors see it. */
export function previewFrame(value: string, runtime: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.title = 'The page as visitors see it';
  // Without `allow-same-origin`, the page's scripts cannot reach this site or its storage.
  frame.setAttribute('sandbox', 'allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox');
  frame.srcdoc = exportPage(value, { runtime: STAY_IN_PAGE + runtime });
  return frame;
}

/** Lays the page out as wide as on the canvas, and scales it down to fit the frame's parent. */
export function fitPreview(frame: HTMLIFrameElement, pageWidth: number): void {
  const space = frame.parentElement?.clientWidth ?? pageWidth;
  frame.style.setProperty('--scale', String(Math.min(space / pageWidth, 1)));
}
