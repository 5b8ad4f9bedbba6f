import { enterState, exitState } from 'lamella';

const $ = (id: string) => document.getElementById(id)!;
const draft = $('draft') as HTMLTextAreaElement;

// A note with text in it refuses to close, and asks first.
$('note').addEventListener('beforeexit', (event) => {
  if (!draft.value) return;
  event.preventDefault();
  enterState('Popup-sure');
});

function finish(): void {
  draft.value = '';
  exitState('Popup-sure');
  exitState('Popup-note');
}
$('save').addEventListener('click', () => {
  $('saved').textContent = draft.value && `Saved: ${draft.value}`;
  finish();
});
$('discard').addEventListener('click', finish);
