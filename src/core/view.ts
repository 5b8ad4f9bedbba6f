/** An object with a live property for each key of `members`. Assignments go to `target`, if there is one. */
export function createView(
  members: Map<string, unknown>,
  read: (name: string) => unknown,
  target?: object,
): object {
  const view = {};
  for (const name of members.keys()) {
    Object.defineProperty(view, name, {
      enumerable: true,
      get: () => read(name),
      set: target && ((value: unknown) => Reflect.set(target, name, value)),
    });
  }
  return view;
}
