import { define } from 'lamella';
import { Group } from './group.js';

define('lm-group', Group);

export { Group };

declare global {
  interface HTMLElementTagNameMap {
    'lm-group': Group;
  }
}
