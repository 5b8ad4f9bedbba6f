import type { Placement } from 'lamella/controllers';

/** The values of `placement`, the default first. */
export const PLACEMENTS: readonly Placement[] = (['bottom', 'top', 'right', 'left'] as const).flatMap(
  (side) => [`${side}-start`, side, `${side}-end`] as const,
);
