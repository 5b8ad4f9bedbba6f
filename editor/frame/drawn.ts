import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

/** Resolves when the elements have drawn their latest attributes. */
export async function drawn(session: Session, nodes: readonly ElementNode[]): Promise<void> {
  const lives = nodes.map((node) => session.live(node));
  await Promise.all(lives.map((live) => live && 'updateComplete' in live && live.updateComplete));
}
