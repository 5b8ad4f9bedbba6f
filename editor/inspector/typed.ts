import { noChange } from 'lit';
import { Directive, directive, type PropertyPart } from 'lit/directive.js';

/** An event from a form control. */
export interface ControlEvent {
  readonly target: HTMLInputElement;
}

class Typed extends Directive {
  render(value: string, _isTyping: boolean): unknown {
    return value;
  }

  update({ element }: PropertyPart, [value, isTyping]: [string, boolean]): unknown {
    const input = element as HTMLInputElement;
    if (!(isTyping && input.matches(':focus')) && input.value !== value) input.value = value;
    return noChange;
  }
}

/** Binds `.value` as Lit's `live` does, but leaves text that is half typed, such as `-` or `#f`, alone. */
export const typed = directive(Typed);
