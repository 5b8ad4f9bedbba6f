/**
 * Runs `action` as a browser runs a default action: after all of the event's listeners, even if one has stopped it,
 * and not if one has cancelled it. Call it while the event is being captured. Returns a way to say that it is over.
 */
export function byDefault(event: Event, action: () => void): () => void {
  const path = event.composedPath();
  const listening = new AbortController();
  // After `stopImmediatePropagation()`, or a stop while capturing, none of the listeners below is called.
  const timer = setTimeout(finish);

  function finish(): void {
    if (listening.signal.aborted) return;
    listening.abort();
    clearTimeout(timer);
    if (!event.defaultPrevented) action();
  }

  function afterListenersOfNode(heard: Event): void {
    const isLast = !event.bubbles || event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard === event && isLast) finish();
  }

  for (const node of path) {
    // A form's field can hide the method.
    EventTarget.prototype.addEventListener.call(node, event.type, afterListenersOfNode, {
      signal: listening.signal,
    });
  }
  return finish;
}
