import {
  Component,
  css,
  eventHandler,
  html,
  initialState,
  style,
  tag,
  template,
} from 'lamella';

@tag('name-badge')
@initialState({ name: 'world' })
@style(css`
  p {
    font-size: 1.5rem;
  }
`)
@template(
  (host: NameBadge) => html`
    <label>
      Name
      <input part="input" @input=${host.rename} />
    </label>
    <p>Hello, ${host.state.name}!</p>
  `,
)
export class NameBadge extends Component<{ name: string }> {
  @eventHandler
  rename(input: HTMLInputElement): void {
    this.setState({ name: input.value || 'world' });
  }
}
