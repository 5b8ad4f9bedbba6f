import type { Host } from '../../core/kernel/host.js';
import { showCustomState } from '../../shared/internals.js';

/** The exit that each element is playing. */
const exits = new WeakMap<Host, unknown>();

/** Sets `:state(leaving)` until the animations that the exit starts have ended, or clears it now. */
export async function showLeaving(element: Host, leaving: boolean): Promise<void> {
  if (!leaving) return void (exits.delete(element) && showCustomState(element, 'leaving', false));
  const exit = {};
  exits.set(element, exit);
  showCustomState(element, 'leaving', true);
  // The hook and the update come first, and the exits of one script share one pass over the styles.
  await Promise.resolve();
  await Promise.allSettled(
    [element, element.renderRoot]
      .flatMap((node) => (node as Element | undefined)?.getAnimations({ subtree: true }) ?? [])
      .map(
        // Only an animation that has just begun is pending. A paused or endless one would never finish.
        (animation) =>
          animation.pending &&
          animation.playState === 'running' &&
          (animation.effect!.getComputedTiming().endTime as number) < Infinity &&
          animation.finished,
      ),
  );
  if (exits.get(element) === exit) void showLeaving(element, false);
}
