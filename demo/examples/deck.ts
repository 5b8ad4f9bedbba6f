import { Component, tag, uiElements, uiEvent } from 'lamella';
import type { StateContainer } from 'lamella/components';

@tag('slide-deck')
export class SlideDeck extends Component {
  @uiElements('lm-state-container') slides!: StateContainer[];

  @uiEvent('.next', 'click')
  @uiEvent('this', 'keydown.arrowright')
  next(): void {
    this.move(1);
  }

  @uiEvent('.back', 'click')
  @uiEvent('this', 'keydown.arrowleft')
  back(): void {
    this.move(-1);
  }

  move(by: number): void {
    const { slides } = this;
    const at = slides.findIndex((slide) => slide.entered);
    slides.at((at + by) % slides.length)?.enterState();
  }
}
