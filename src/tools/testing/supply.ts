/** Gives `target` those of the members that it lacks. A test can still replace them. */
export function supply<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!(name in target)) Object.defineProperty(target, name, { ...descriptor, enumerable: false });
  }
}

/** Stands in for a method whose work cannot be seen without a browser. */
export function doNothing(): void {}
