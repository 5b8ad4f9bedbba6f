import { Component, createMixin, prop, tag } from 'lamella';
import 'lamella/components';

export const Counted = createMixin(
  (Base: typeof Component) =>
    class extends Base {
      count = 0;
    },
);

@tag('typed-card')
export class Card extends Component.with(Counted) {
  @prop heading = '';
}

export const count: number = new Card().count;
export const label: string | undefined = document.querySelector('lm-popup')?.label;
// @ts-expect-error The tag map gives the popup's own type.
export const wrong: number | undefined = document.querySelector('lm-popup')?.label;
// @ts-expect-error The mixin's member keeps its type.
export const alsoWrong: string = new Card().count;
