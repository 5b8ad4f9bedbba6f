import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import 'acme-widgets';
import { html } from 'lamella';
import './sent-field.js';

const body = html`
  <form>
    <sent-field id="name" name="name" value="Ada" required></sent-field>
    <sent-field id="off" name="off" value="Bo" disabled></sent-field>
    <ui-rating stars="3" disabled></ui-rating>
    <check-box checked></check-box>
    <size-choice value="M"></size-choice>
    <ui-combobox></ui-combobox>
    <ui-button>Send</ui-button>
  </form>
  <ui-card>Card</ui-card>
  <ui-drawer label="Filters"></ui-drawer>
  <ui-toast duration="1000000">Saved</ui-toast>
  <ui-toolbar><button>Bold</button></ui-toolbar>
  <ui-tooltip text="Help"><button>?</button></ui-tooltip>
`;

console.log(
  `<!doctype html><meta charset="utf-8"><title>Library</title>${await collectResult(render(body))}`,
);
