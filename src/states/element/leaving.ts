import type { Host } from '../../core/kernel/host.js';
import { showCustomState } from '../../shared/internals.js';

/** A token for the exit that each element is playing, by which an earlier exit sees that it was overtaken. */
const exits = new WeakMap<Host, object>();

/** Whether the animation has just begun and is going to finish, which a paused or endless one is not. */
function isNewAndFinite(animation: Animation): boolean {
  if (!animation.pending || animation.playState !== 'running') return false;
  return (animation.effect!.getComputedTiming().endTime as number) < Infinity;
}

/** Clears `:state(leaving)`. */
export function stopLeaving(element: Host): void {
  if (exits.delete(element)) showCustomState(element, 'leaving', false);
}

/** Sets `:state(leaving)` until the animations that the exit starts have ended. */
export async function startLeaving(element: Host): Promise<void> {
  const exit = {};
  exits.set(element, exit);
  showCustomState(element, 'leaving', true);
  // Waiting lets the hook and the update come first, and the exits of one script share one pass over the styles.
  await Promise.resolve();
  const animations = [element, element.renderRoot].flatMap(
    (node) => (node as Element | undefined)?.getAnimations({ subtree: true }) ?? [],
  );
  await Promise.allSettled(animations.filter(isNewAndFinite).map(({ finished }) => finished));
  if (exits.get(element) === exit) stopLeaving(element);
}
