import {
  ButtonControl,
  Component,
  FormControl,
  html,
  prop,
  type FormControlApi,
  type FormValue,
} from 'lamella';
import { LitElement } from 'lit';

export class StarRating extends Component.with(FormControl) {
  @prop max = 5;

  validate() {
    return Number(this.value) > this.max ? 'Too many stars.' : '';
  }

  override formValue(): FormValue {
    return this.value ? [this.value, new File([], 'stars.txt')] : null;
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.emit('cleared');
  }
}

export class TextField extends FormControl(LitElement) {
  static control = 'input';

  render() {
    return html`<input />`;
  }
}

export const fields: FormControlApi[] = [new StarRating(), new TextField()];
export const form: HTMLFormElement | null = new TextField().form;

// @ts-expect-error The value is a string.
new StarRating().commit(3);
// @ts-expect-error The validity can only be read.
new StarRating().validity = new TextField().validity;

export class Slow extends Component.with(FormControl) {
  // @ts-expect-error The form cannot wait for the message.
  async validate() {
    return '';
  }
}

// These names are free for a class's own use, whatever their type or their kind.
export class OwnMembers extends Component.with(FormControl) {
  @prop checked: boolean | 'mixed' = false;
  protected readOnly?: string;

  type(): number {
    return 1;
  }
}

export class CheckBox extends Component.with(FormControl) {
  static control = 'input';
  declare checked: boolean;
}

export class Button extends ButtonControl(LitElement) {
  static control = 'button';
}

export const action: string = new Button().formAction;
new Button().form = 'id';
// @ts-expect-error A button has three types.
new Button().type = 'primary';
