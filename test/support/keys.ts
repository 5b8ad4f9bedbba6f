import { sendKeys } from '@web/test-runner-commands';

/** The element that has the focus, however deep in shadow roots. */
export function deepFocus(root = document) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement ? deepFocus(activeElement.shadowRoot) : activeElement;
}

/** Presses the keys, and gives the text that had the focus after each. */
export async function walk(...keys) {
  const seen = [];
  for (const key of keys) {
    const press = key.replace('Shift+', '');
    if (press !== key) await sendKeys({ down: 'Shift' });
    await sendKeys({ press });
    if (press !== key) await sendKeys({ up: 'Shift' });
    seen.push(deepFocus().textContent.trim() || deepFocus().localName);
  }
  return seen.join(' ');
}
