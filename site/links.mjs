// The Markdown links to files, so that it can be read in the repository. On the site, the same links lead to pages.
import { posix, relative } from 'node:path';
import { root } from '../scripts/lib/paths.mjs';
import { GENERATED } from './paths.mjs';

/** The file in the checkout that a link in `file` leads to. A link to another site or within the page has none. */
export function targetOf(file, link) {
  if (/^([a-z]+:|#|\/)/.test(link)) return undefined;
  return posix.join(posix.dirname(file), link.replace(/#.*/, ''));
}

/** Whether a file is code, which the site shows on a page that is made for it. */
export const isSource = (file) => !file.startsWith('docs/') && !file.endsWith('.md');

/** The page that shows a source file. */
export const sourcePageOf = (file) => `source/${file.replaceAll('.', '-')}.md`;

/** The place of a Markdown file of the checkout among the site's pages. */
export function pageOf(file) {
  return file.replace(new RegExp(`^(docs|${GENERATED})/`), '').replace(/README\.md$/, 'index.md');
}

/** The file in the checkout that VitePress is rendering. */
const fileOf = ({ realPath, path }) => relative(root, realPath ?? path).replaceAll('\\', '/');

/** A markdown-it plugin that points each link to a file at that file's page. */
export function linkToPages(markdown) {
  const renderLink = markdown.renderer.rules.link_open;
  markdown.renderer.rules.link_open = (tokens, index, options, env, renderer) => {
    const link = tokens[index].attrGet('href');
    const target = targetOf(fileOf(env), link);
    if (target) {
      const page = isSource(target) ? sourcePageOf(target) : pageOf(target);
      tokens[index].attrSet('href', `/${page}${/#.*/.exec(link)?.[0] ?? ''}`);
    }
    return renderLink(tokens, index, options, env, renderer);
  };
}
