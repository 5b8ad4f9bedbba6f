import { LitElementRenderer, render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lamella';
import 'lamella/components';
import './elements.js';
import { subscriptions } from './features.js';

if (process.argv.includes('--connect'))
  LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }));

const body = html`
  <like-button like-count="41"></like-button>
  <lm-group border-width="2" gap="4">Grouped</lm-group>
  <lm-list><li>Listed</li></lm-list>
  <lm-state-container id="box" entered>Shown</lm-state-container>
  <button commandfor="info" command="--enter">More</button>
  <lm-popup id="info" label="Details">Anything.<button slot="footer">Done</button></lm-popup>
  <lm-popup id="bare" label="Bare">No footer.</lm-popup>
  <lm-tabs id="tabs"><lm-tab-panel id="first" label="First">One</lm-tab-panel></lm-tabs>
  <lm-menu id="menu"><button>Copy</button></lm-menu>
  <every-feature id="shut"></every-feature>
  <every-feature id="by-attribute" entered></every-feature>
  <every-feature id="by-property" .entered=${true}></every-feature>
  <light-note></light-note>
  <name-field name="name" value="Ada" required></name-field>
`;

console.log(
  `<!doctype html><meta charset="utf-8"><title>Server rendering</title>${await collectResult(render(body))}`,
);
if (subscriptions.length > 0) throw new Error('The store holds on to an element of the server.');
