import { readFileSync } from 'node:fs';
import { fromRoot } from '../scripts/lib/paths.mjs';
import { pageOf } from './links.mjs';
import { GENERATED } from './paths.mjs';
import { GROUPS } from './reference/groups.mjs';

/** The guide's sidebar: the headings of docs/README.md, and the link that starts each item under them. */
export function guideSidebar() {
  const [, ...sections] = readFileSync(fromRoot('docs/README.md'), 'utf8').split(/^## /m);
  return sections.map((section) => ({
    text: section.slice(0, section.indexOf('\n')),
    items: [...section.matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, text, file]) => ({
      text,
      link: `/${pageOf(file)}`,
    })),
  }));
}

/** The reference's sidebar: each module, and what it exports other than types. Its page lists those. */
export function referenceSidebar() {
  const modules = JSON.parse(readFileSync(fromRoot(GENERATED, 'navigation.json'), 'utf8'));
  const itemOf = ({ title, path }) => ({ text: title, link: `/reference/${path}` });
  const items = modules.map((module) => {
    const values = module.children?.find(({ title }) => title === GROUPS.values)?.children;
    return { ...itemOf(module), ...(values && { collapsed: true, items: values.map(itemOf) }) };
  });
  return [{ text: 'Reference', link: '/reference/', items }];
}
