import {
  Component,
  tag,
  uiElement,
  uiElements,
  uiEvent,
  whileConnected,
} from 'lamella';

@tag('list-filter')
export class ListFilter extends Component {
  @uiElement('input') input!: HTMLInputElement;
  @uiElements('li') items!: HTMLElement[];

  // After Back, the browser fills the field in with no `input` event.
  @whileConnected
  @uiEvent('window', 'pageshow')
  @uiEvent('input', 'input')
  filter(): void {
    const query = this.input.value.toLowerCase();
    for (const item of this.items) {
      const text = item.textContent.toLowerCase();
      item.hidden = !text.includes(query);
    }
  }

  @uiEvent('input', 'keydown.escape')
  clear(): void {
    this.input.value = '';
    this.filter();
  }
}
