import { Component, css, html, prop, tag, uiElement, uiEvent } from 'lamella';

@tag('like-button')
export class LikeButton extends Component {
  static styles = css`
    button {
      color: green;
    }
  `;

  @prop likeCount = 0;
  @uiElement('button') button!: HTMLButtonElement;

  @uiEvent('button', 'click')
  like() {
    this.likeCount++;
  }

  render() {
    return html`<button>${this.likeCount} likes</button>`;
  }
}
