import { Component, html, prop, tag } from 'lamella';

@tag('star-rating')
export class StarRating extends Component {
  @prop value = 0;

  renderingTemplate(): unknown {
    return [1, 2, 3, 4, 5].map(
      (stars) => html`
        <button
          aria-label="${stars} of 5"
          aria-pressed=${stars === this.value}
          @click=${() => (this.value = stars)}
        >
          ${stars <= this.value ? '★' : '☆'}
        </button>
      `,
    );
  }
}
