import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { fromRoot, root } from '../../scripts/lib/paths.mjs';
import { linkToPages, pageOf } from '../links.mjs';
import { guideSidebar, referenceSidebar } from '../navigation.mjs';
import { correctSearchRoles } from './search-roles.mjs';

const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync(fromRoot('demo/public/icon.svg'), 'utf8'))}`;

/** The examples are beside the manual, and no pages of VitePress's. A target keeps its router away. */
const toExamples = (path) => ({ link: `/../${path}`, target: '_self' });

/** A page of the reference repeats its short headings, such as "Returns", so only its top weighs as much as the guide. */
const weightOf = (id, _term, { titles }) => (id.includes('reference/') && titles.length > 0 ? 0.3 : 1);

export default defineConfig({
  title: 'Lamella',
  description: 'A base class for web components, with named states built in.',
  lang: 'en',
  head: [['link', { rel: 'icon', href: icon }]],
  // Relative links, so that the built site works from any folder of any host.
  base: './',

  // The pages come from two folders, so the checkout is the root.
  srcDir: root,
  srcExclude: ['*.md', '!(docs|site)/**', 'site/!(generated)/**'],
  rewrites: pageOf,
  cacheDir: fromRoot('.cache/vitepress'),
  vite: {
    plugins: [correctSearchRoles()],
    // Vite would look for dependencies in every HTML file of the checkout.
    optimizeDeps: { entries: [] },
    // The index is one large file, which loads when the search opens.
    build: { chunkSizeWarningLimit: 2000 },
  },

  markdown: {
    // The anchors that the same headings have where the repository is read.
    anchor: { slugify: slug },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config: (markdown) => markdown.use(linkToPages),
  },

  themeConfig: {
    logo: { src: icon, alt: '' },
    nav: [
      { text: 'Guide', link: '/', activeMatch: '^/(?!reference/)' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      { text: 'Examples', ...toExamples('') },
      { text: 'Widgets', ...toExamples('widgets/') },
      { text: 'Editor', ...toExamples('editor/') },
    ],
    sidebar: { '/': guideSidebar(), '/reference/': referenceSidebar() },
    outline: { level: [2, 3] },
    search: {
      provider: 'local',
      options: { detailedView: true, miniSearch: { searchOptions: { boostDocument: weightOf } } },
    },
  },
});
