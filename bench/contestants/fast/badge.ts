import { attr, FASTElement, html, nullableNumberConverter } from '@microsoft/fast-element';

export { flush } from './flush.js';

export class CountBadge extends FASTElement {
  @attr label = '';
  @attr({ converter: nullableNumberConverter }) count = 0;
}

CountBadge.define({
  name: 'count-badge',
  template: html<CountBadge>`<b>${(badge) => badge.label}</b><i>${(badge) => badge.count}</i>`,
});
