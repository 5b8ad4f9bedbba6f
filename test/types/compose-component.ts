import {
  Component,
  ReactiveStyles,
  Stateful,
  createMixin,
  css,
  eventHandler,
  html,
  initialState,
} from 'lamella';
import { prop, style, tag, template, uiEvent, type MixinInstance, type ReactiveStyleMap } from 'lamella';
import { applyDecorators, debounce } from 'lamella/decorators';
import { styleMap } from 'lit/directives/style-map.js';

export const Closable = createMixin(
  (Base) =>
    class extends Base {
      @prop accessor closeLabel = 'Close';

      @uiEvent('.close', 'click')
      @debounce(10)
      close(): void {
        this.exitState();
      }
    },
  { requires: [Stateful] },
);

export interface Count {
  count: number;
}

@tag('x-toast')
@template(
  (host: Toast) => html`<p style=${styleMap(host.styles.title)} @click=${host.pick}>${host.closeLabel}</p>`,
)
@style(css``, { p: { margin: 0 } })
@initialState({ count: 0 })
export class Toast extends Component.with(Closable, ReactiveStyles)<Count> {
  static reactiveStyles: ReactiveStyleMap<Count, Toast> = {
    title: (state, props) => ({ order: state.count + props.closeLabel.length }),
  };

  @eventHandler
  pick(target: HTMLElement): void {
    target.focus();
    this.close();
    this.setState({ count: this.state.count + 1 });
    // @ts-expect-error The state keeps its type under mixins.
    this.setState({ cuont: 1 });
  }
}

export const closable: MixinInstance<typeof Closable> = new Toast();
applyDecorators(Toast, { size: [prop({ type: 'number' })], pick: [uiEvent('p', 'click')] }, [tag('y-toast')]);
