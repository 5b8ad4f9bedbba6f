import { Component, prop, tag } from 'lamella';
import { createRoot } from 'react-dom/client';

@tag('with-tsx')
export class WithTsx extends Component {
  @prop accessor language: string = 'TSX';

  afterComponentRender() {
    createRoot(this).render(<b>{this.language}</b>);
  }
}
