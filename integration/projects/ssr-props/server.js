import { LitElementRenderer, render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import './elements.js';

if (process.argv.includes('--connect'))
  LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }));

const body = html`
  <price-tag></price-tag>
  <price-tag price="4" size="l" sale notes='["a"]'></price-tag>
  <price-tag .price=${6} .size=${'s'} .sale=${true} .notes=${['a', 'b']}></price-tag>
  <price-tag price=${3} ?sale=${true}></price-tag>
  <price-tag size="l" .size=${'s'} sale .sale=${false}></price-tag>
  <price-tag .size=${'s'} size="l"></price-tag>
  <price-tag .size=${'"><b>'}></price-tag>
  <change-list></change-list>
  <change-list price="9" .size=${'s'}></change-list>
  <language-scope id="scope" language="de"><local-greeting></local-greeting></language-scope>
`;

console.log(await collectResult(render(body)));
