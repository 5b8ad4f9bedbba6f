import { action, Component, defineLazy, tag } from 'lamella';
import 'lamella/components';

@tag('with-action')
export class WithAction extends Component {
  @action act() {}
}

defineLazy('not-here', async () => class extends Component {});
