import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lamella';
import 'lamella/components';
import './elements.js';

const body = html`
  <like-button like-count="41"></like-button>
  <lm-group border-width="2" gap="4">Grouped</lm-group>
  <lm-list><li>Listed</li></lm-list>
  <lm-state-container id="box" entered>Shown</lm-state-container>
  <button commandfor="info" command="--enter">More</button>
  <lm-popup id="info" label="Details">Anything.<button slot="footer">Done</button></lm-popup>
`;

console.log(
  `<!doctype html><meta charset="utf-8"><title>Server rendering</title>${await collectResult(render(body))}`,
);
