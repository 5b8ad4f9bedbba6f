import { html } from 'lamella';
import 'lamella/components';
import '../src/rating.js';

export const right = html`
  <ui-rating .stars=${2} max-stars="3" name="score" ?required=${true} .value=${'2'}></ui-rating>
  <check-box checked name="news" .checked=${false}></check-box>
  <ui-button variant="secondary" type="button" commandfor="side" command="--enter"></ui-button>
  <ui-drawer id="side" side="left" close-label="Zu" .entered=${true} @exit=${() => {}}>
    <button slot="footer" commandfor="side" command="--exit"></button>
  </ui-drawer>
  <lm-popup close-label="Zu" ?entered=${true} .modeless=${true} border-width="2"></lm-popup>
  <lm-group direction="row" .gap=${4}></lm-group>
`;
