import 'lamella/components/menu';
import { expect, test } from 'vitest';

test('a file may end with a menu that has just opened', async () => {
  document.body.innerHTML =
    '<button commandfor="it" command="--toggle"></button><lm-menu id="it"><button></button></lm-menu>';
  const menu = document.querySelector('lm-menu');
  await menu.updateComplete;
  document.querySelector('button').click();
  await menu.updateComplete;
  expect(menu.entered).toBe(true);
});
