import { getByRole, queryByRole, waitFor } from '@testing-library/dom';
import 'lamella/components/menu';
import { expect, test } from 'vitest';

test('Testing Library finds the items of a menu while it is open', async () => {
  document.body.innerHTML = '<lm-menu id="edit"><button>Cut</button></lm-menu>';
  const menu = document.querySelector('lm-menu');
  await menu.updateComplete;
  expect(queryByRole(document.body, 'menuitem')).toBe(null);
  menu.enterState();
  expect(getByRole(document.body, 'menuitem').textContent).toBe('Cut');
  menu.exitState();
  await waitFor(() => expect(queryByRole(document.body, 'menuitem')).toBe(null));
});

test('a file may end with a menu that has just opened', async () => {
  document.body.innerHTML =
    '<button commandfor="it" command="--toggle"></button><lm-menu id="it"><button></button></lm-menu>';
  const menu = document.querySelector('lm-menu');
  await menu.updateComplete;
  document.querySelector('button').click();
  await menu.updateComplete;
  expect(menu.entered).toBe(true);
});
