// One button and one popup, as each library's manual has it for a page with no build. Each page names only the
// files of its dialog, and no script blocks the first paint unless the library needs that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchDir, root } from '../support/bundle.mjs';

const installed = (path) => join(benchDir, 'node_modules', path);

/** The folder that is served under each first part of a path. */
const folders = {
  lamella: join(root, 'dist'),
  bootstrap: installed('bootstrap/dist'),
  shoelace: installed('@shoelace-style/shoelace/cdn'),
  webawesome: installed('@awesome.me/webawesome/dist-cdn'),
};

const CONTENT = '<p id="content">Anything.</p>';

const LAMELLA_BODY = `<button commandfor="info" command="--enter">More</button>
  <lm-popup id="info" label="Details">${CONTENT}</lm-popup>`;

/** The pages in the order of a round, in which Lamella is next to both of its baselines. */
export const pages = {
  native: {
    title: 'Native `<dialog>`',
    head: '',
    body: `<button commandfor="info" command="show-modal">More</button><dialog id="info">${CONTENT}</dialog>`,
  },
  lamella: {
    title: 'Lamella, `elements/`',
    hasTargets: true,
    head: `<script type="module" src="/lamella/elements/shared.js"></script>
      <script type="module" src="/lamella/elements/popup.js"></script>
      <style>lm-popup:not(:defined) { display: none }</style>`,
    body: LAMELLA_BODY,
  },
  bootstrap: {
    title: 'Bootstrap',
    head: `<link rel="stylesheet" href="/bootstrap/css/bootstrap.min.css">
      <script defer src="/bootstrap/js/bootstrap.min.js"></script>`,
    // Without the class `fade` it shows at once, as the others do.
    body: `<button data-bs-toggle="modal" data-bs-target="#info">More</button>
      <div class="modal" id="info" tabindex="-1">
        <div class="modal-dialog"><div class="modal-content">${CONTENT}</div></div>
      </div>`,
  },
  'lamella-global': {
    title: 'Lamella, `lamella.global.js`',
    head: '<script src="/lamella/lamella.global.js"></script>',
    body: LAMELLA_BODY,
  },
  shoelace: {
    title: 'Shoelace',
    head: `<link rel="stylesheet" href="/shoelace/themes/light.css">
      <script type="module" src="/shoelace/components/dialog/dialog.js"></script>
      <style>sl-dialog:not(:defined) { display: none }</style>`,
    body: `<button onclick="info.show?.()">More</button><sl-dialog id="info" label="Details">${CONTENT}</sl-dialog>`,
  },
  webawesome: {
    title: 'Web Awesome',
    head: `<link rel="stylesheet" href="/webawesome/styles/themes/default.css">
      <script type="module" src="/webawesome/components/dialog/dialog.js"></script>
      <style>wa-dialog:not(:defined) { display: none }</style>`,
    body: `<button data-dialog="open info">More</button><wa-dialog id="info" label="Details">${CONTENT}</wa-dialog>`,
  },
};

/** `/<name>` is a page, and `/<name>/<path>` is a file of that library. */
export function contentOf(pathname) {
  const [, name, ...path] = pathname.split('/');
  if (path.length > 0) return readFileSync(join(folders[name], ...path));
  const { head, body } = pages[name];
  return `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${head}<body>${body}`;
}
