/** In `localStorage`: the page's HTML, where the first releases kept it. */
const OLD_KEY = 'lamella-editor-page';

/** In `sessionStorage`, which a reload keeps and another tab does not share: the ids of this tab's page. */
const TAB_KEY = 'lamella-editor-tab';

/** A browser that blocks storage throws at any use of it. Both keys can be done without. */
function unlessBlocked<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** The page that an earlier release left, if any. */
export function readOldPage(): string | undefined {
  return unlessBlocked(() => localStorage.getItem(OLD_KEY)) ?? undefined;
}

/** Removes that page, unless a tab of that release has changed it since it was read. */
export function removeOldPage(html: string): void {
  if (readOldPage() === html) unlessBlocked(() => localStorage.removeItem(OLD_KEY));
}

/** The versions that this tab may have left before a reload, the latest first. */
export function readTabIds(): string[] {
  return unlessBlocked(() => sessionStorage.getItem(TAB_KEY))?.split(' ') ?? [];
}

export function writeTabIds(ids: readonly string[]): void {
  unlessBlocked(() => sessionStorage.setItem(TAB_KEY, ids.join(' ')));
}
