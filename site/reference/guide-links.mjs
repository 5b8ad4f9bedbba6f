import { guidePages } from '../guide.mjs';
import { pageOf } from '../links.mjs';
import { addSection, exportsOf } from './arrange.mjs';

const MOST_LINKS = 3;

/** Links each export to the pages of the guide whose prose names it most often. */
export function addGuideLinks(project, elements) {
  const pages = guidePages().filter(
    ({ file }) => !/architecture|contributing|performance|upgrading|coming-from/.test(file),
  );
  for (const each of exportsOf(project)) {
    const tagName = elements.find(({ name }) => name === each.name)?.tagName;
    const mention = new RegExp(`\`[@<]?${tagName ?? each.name}[\`(> ]`, 'g');
    const links = pages
      .map((page) => ({ ...page, count: page.text.match(mention)?.length ?? 0 }))
      .filter(
        ({ count, text }) =>
          count > 0 && (tagName || each.parent.name === 'lamella' || text.includes(each.parent.name)),
      )
      .sort((a, b) => b.count - a.count)
      .slice(0, MOST_LINKS)
      .map(({ title, file }) => `- [${title}](/${pageOf(file)})`);
    if (links.length > 0) addSection(each, '@guide', links.join('\n'));
  }
}
