import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import highlighter from 'highlight.js/lib/common';

/**
 * Fills in `<!-- run: a.html -->` with that file's markup, and `<!-- show: a.html a.ts -->` with listings.
 * Both read the same files, so what the page shows is what it runs.
 */
export function examples(folder) {
  const read = (name) => readFileSync(join(folder, name), 'utf8').trim();

  function listing(name) {
    const { value } = highlighter.highlight(read(name), { language: extname(name).slice(1) });
    return `<figure class="listing"><figcaption>${basename(name)}</figcaption><pre tabindex="0"><code>${value}</code></pre></figure>`;
  }

  return {
    name: 'demo-examples',
    transformIndexHtml: {
      order: 'pre',
      handler: (page) =>
        page.replace(/<!-- (run|show): (.+?) -->/g, (_, verb, names) =>
          names
            .split(' ')
            .map(verb === 'run' ? read : listing)
            .join('\n'),
        ),
    },
    handleHotUpdate({ file, server }) {
      // A script is left to hot updates, so its listing waits for the next reload.
      if (join(file).startsWith(folder) && extname(file) === '.html') server.ws.send({ type: 'full-reload' });
    },
  };
}
