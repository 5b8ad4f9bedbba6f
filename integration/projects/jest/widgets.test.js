import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { expect, test } from '@jest/globals';
import 'acme-widgets';
import 'lamella/components/menu';

async function show(markup) {
  document.body.innerHTML = markup;
  await document.body.lastElementChild.updateComplete;
  return document.body.lastElementChild;
}

test('Testing Library finds the items of a menu while it is open', async () => {
  const menu = await show(`
    <button commandfor="edit" command="--toggle">Edit</button>
    <lm-menu id="edit"><button value="cut">Cut</button></lm-menu>`);
  const chosen = [];
  menu.addEventListener('choose', ({ detail }) => chosen.push(detail.value));
  expect(screen.queryByRole('menuitem')).toBeNull();
  fireEvent.click(screen.getByRole('button', { name: 'Edit' }));
  fireEvent.click(screen.getByRole('menuitem', { name: 'Cut' }));
  expect(chosen).toEqual(['cut']);
  await waitFor(() => expect(screen.queryByRole('menuitem')).toBeNull());
});

test('a drawer opens and closes', async () => {
  const drawer = await show(
    '<button commandfor="side" command="--enter">Open</button><ui-drawer id="side"></ui-drawer>',
  );
  fireEvent.click(screen.getByText('Open'));
  await waitFor(() => expect(drawer.shadowRoot.querySelector('dialog').open).toBe(true));
  fireEvent.keyDown(document.body, { key: 'Escape' });
  await waitFor(() => expect(drawer.entered).toBe(false));
});

test('a field has a value and a validity', async () => {
  const field = await show('<email-field required></email-field>');
  expect(field.validity.valueMissing).toBe(true);
  fireEvent.change(field, { target: { value: 'ada@example.com' } });
  expect([field.value, field.checkValidity()]).toEqual(['ada@example.com', true]);
});

test('every widget renders', async () => {
  for (const name of ['button', 'card', 'combobox', 'rating', 'toast', 'toolbar', 'tooltip']) {
    const widget = await show(`<ui-${name}></ui-${name}>`);
    expect(widget.shadowRoot.querySelector(':not(style)')).not.toBeNull();
  }
});
