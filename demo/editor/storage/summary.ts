// These only label a page, so they read it with patterns. A parser would copy every photo in it at each save.

const EXCERPT_LENGTH = 80;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function toText(markup: string): string {
  const text = markup.replace(/&(amp|lt|gt|quot|nbsp);/g, (entity, name: string) => ENTITIES[name] ?? entity);
  return text.replace(/\s+/g, ' ').trim();
}

/** The page's title, or `''`. That of a drawing does not count. */
export function titleOf(html: string): string {
  return toText(/<svg\b|<title\b[^>]*>([^<]*)/i.exec(html)?.[1] ?? '');
}

/** The first words on the page. */
export function excerptOf(html: string): string {
  let text = '';
  for (const [, tag = '', words = ''] of html.matchAll(/<(\/?[a-z][\w-]*)[^>]*>([^<]{0,200})/gi)) {
    if (!/^(title|style|script)$/i.test(tag)) text = toText(`${text} ${words}`);
    if (text.length >= EXCERPT_LENGTH) break;
  }
  return text.slice(0, EXCERPT_LENGTH);
}
