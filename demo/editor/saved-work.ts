/** The value is the page's HTML, exactly as the editor gives it. */
const KEY = 'lamella-editor-page';

/** The page from the last visit, if there is one and the browser lets us read it. */
export function loadWork(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the page for the next visit. Returns whether there was room. */
export function saveWork(html: string): boolean {
  // No browser keeps this much, and trying would hold up every edit of a page with photos.
  if (html.length > 10 * 1024 * 1024) return false;
  try {
    localStorage.setItem(KEY, html);
    return true;
  } catch {
    return false;
  }
}
