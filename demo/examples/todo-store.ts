import { createStore } from 'lamella/store';

export type Todo = { text: string; done: boolean };
type Action =
  { type: 'add'; text: string } | { type: 'toggle'; todo: Todo };

const start = [
  { text: 'Open a popup', done: true },
  { text: 'Write an element', done: false },
];

export const store = createStore(
  (todos: Todo[] = start, action: Action) => {
    switch (action.type) {
      case 'add':
        return [...todos, { text: action.text, done: false }];
      case 'toggle':
        return todos.map((todo) =>
          todo === action.todo ? { ...todo, done: !todo.done } : todo,
        );
      default:
        return todos;
    }
  },
);
