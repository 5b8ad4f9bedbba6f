import { Component, prop, tag } from '@kluntje/core';

@tag('count-badge')
export class CountBadge extends Component {
  // The first render comes before the props exist, so one of them has to ask for another.
  @prop({ defaultValue: '', reactions: ['renderComponent'], reactOnInit: true }) label!: string;
  @prop({ defaultValue: 0, reactions: ['renderComponent'] }) count!: number;

  constructor() {
    super({ useShadowDOM: true });
  }

  renderingTemplate() {
    return this.label === undefined ? null : `<b>${this.label}</b><i>${this.count}</i>`;
  }

  // The inherited method logs a warning.
  destroyComponent() {}
}
