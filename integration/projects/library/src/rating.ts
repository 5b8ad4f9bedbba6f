import { Component, createMixin, FormControl, html, prop, tag, uiElement, type Constructor } from 'lamella';

export const Pinging = createMixin(
  (Base: Constructor<Component>) =>
    class extends Base {
      ping() {
        this.emit('ping');
      }
    },
);

@tag('ui-rating')
export class Rating<Label = string> extends Component.with(FormControl, Pinging) {
  @prop stars = 0;
  @prop maxStars = 5;
  @prop({ attribute: false }) captions: Label[] = [];

  @uiElement('button') button!: HTMLButtonElement | null;

  render() {
    const note = this.matches(':state(user-invalid)') ? 'Pick one' : this.button?.title;
    return html`<button ?disabled=${this.matches(':disabled')}>${this.stars}</button>${note}`;
  }
}
