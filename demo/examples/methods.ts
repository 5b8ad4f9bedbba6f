import { Component, tag, uiEvent } from 'lamella';
import { debounce, once, throttle } from 'lamella/decorators';

@tag('call-meter')
export class CallMeter extends Component {
  @uiEvent('button', 'click')
  all(): void {
    this.count('#all');
  }

  @uiEvent('button', 'click')
  @throttle(1000)
  throttled(): void {
    this.count('#throttled');
  }

  @uiEvent('button', 'click')
  @debounce(600)
  debounced(): void {
    this.count('#debounced');
  }

  @uiEvent('button', 'click')
  @once
  first(): void {
    this.count('#first');
  }

  count(selector: string): void {
    const cell = this.querySelector(selector)!;
    cell.textContent = String(Number(cell.textContent) + 1);
  }
}
