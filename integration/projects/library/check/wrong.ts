import { html } from 'lamella';
import 'lamella/components';
import '../src/rating.js';

export const wrong = html`
  <ui-rating .stars=${'two'}></ui-rating>
  <ui-rating max-star="3"></ui-rating>
  <ui-rating max-stars="many"></ui-rating>
  <ui-rating .value=${2}></ui-rating>
  <ui-drawer side="top"></ui-drawer>
  <lm-popup close-lable="Zu"></lm-popup>
  <lm-popup .modeless=${'yes'}></lm-popup>
  <button comandfor="side"></button>
`;
