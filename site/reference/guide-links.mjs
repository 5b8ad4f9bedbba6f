import { guidePages } from '../guide.mjs';
import { pageOf } from '../links.mjs';
import { addSection, exportsOf, isType } from './arrange.mjs';

const MOST_LINKS = 3;

/** Pages that name many exports in passing, and teach none. */
const IN_PASSING = /architecture|contributing|performance|upgrading|coming-from/;

const isSetUp = ({ file }) => Number(file.startsWith('docs/start/'));

/** Links each class, function and decorator to the pages of the guide that name it most often, those on set-ups last. */
export function addGuideLinks(project, elements) {
  const pages = guidePages().filter(({ file }) => !IN_PASSING.test(file));
  for (const each of exportsOf(project).filter((reflection) => !isType(reflection))) {
    const tagName = elements.find(({ name }) => name === each.name)?.tagName;
    const written = tagName ? `<?${tagName}` : `@?${each.name}`;
    const mention = new RegExp(`\`${written}[\`(> ]`, 'g');
    // Other modules export common words, such as `after`, so a page has to name the module too.
    const module = tagName || each.parent.name === 'lamella' ? '' : each.parent.name;
    const links = pages
      .map((page) => ({ ...page, count: page.text.match(mention)?.length ?? 0 }))
      .filter(({ count, text }) => count > 0 && text.includes(module))
      .sort((a, b) => isSetUp(a) - isSetUp(b) || b.count - a.count)
      .slice(0, MOST_LINKS)
      .map(({ title, file }) => `- [${title}](/${pageOf(file)})`);
    if (links.length > 0) addSection(each, '@guide', links.join('\n'));
  }
}
