/** Defines the counter on whichever `Component` the page loaded. */
window.defineCounter = (Component, tag = 'step-counter') =>
  customElements.define(
    tag,
    class extends Component {
      constructor() {
        super({
          ui: { output: 'output :-one', more: '.more :-one' },
          events: [{ event: 'click', target: 'more', handler: 'add' }],
          props: {
            stepSize: 1,
            count: { type: 'number', defaultValue: 0, reactions: ['show'], reactOnInit: true },
          },
        });
      }

      add() {
        this.count += this.stepSize;
      }

      show(count) {
        this.ui.output.value = count;
      }
    },
  );
