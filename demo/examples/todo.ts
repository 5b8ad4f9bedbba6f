import { Component, html, select, tag, uiEvent } from 'lamella';
import { live } from 'lit/directives/live.js';
import { store, type Todo } from './todo-store.js';

@tag('todo-list')
export class TodoList extends Component {
  @select(store, (todos) => todos) todos!: Todo[];

  @uiEvent('form', 'submit', { prevent: true })
  add(event: Event): void {
    const form = event.target as HTMLFormElement;
    const text = form.task.value.trim();
    if (text) store.dispatch({ type: 'add', text });
    form.reset();
  }

  // After Back, the browser ticks boxes that the store knows nothing of.
  @uiEvent('window', 'pageshow')
  refresh(): void {
    this.requestUpdate();
  }

  renderingTemplate(): unknown {
    return html`
      <form>
        <input name="task" aria-label="New task" required />
        <button>Add</button>
      </form>
      ${this.todos.map(
        (todo) => html`
          <label>
            <input
              type="checkbox"
              .checked=${live(todo.done)}
              @change=${() => store.dispatch({ type: 'toggle', todo })}
            />
            ${todo.text}
          </label>
        `,
      )}
    `;
  }
}

@tag('todo-count')
export class TodoCount extends Component {
  @select(store, (todos) => todos.filter((t) => !t.done).length)
  left!: number;

  renderingTemplate(): unknown {
    return html`
      <output>${this.left} left</output>
    `;
  }
}
