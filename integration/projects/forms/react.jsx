import { useActionState, useState } from 'react';
import { createRoot } from 'react-dom/client';
import './elements.js';

const isDigits = (text) => /^\d*$/.test(text);

function NativeDigits() {
  const [digits, setDigits] = useState('1');
  const onChange = ({ target }) => isDigits(target.value) && setDigits(target.value);
  return (
    <p id="native">
      <input value={digits} onChange={onChange} />
      <output>{digits}</output>
    </p>
  );
}

/** The controlled field of docs/forms.md. */
function Digits() {
  const [digits, setDigits] = useState('1');
  function onInput({ currentTarget: field }) {
    if (isDigits(field.value)) setDigits(field.value);
    else field.value = digits;
  }
  return (
    <p id="custom">
      <x-text value={digits} onInput={onInput} />
      <output>{digits}</output>
    </p>
  );
}

function Order() {
  const [sent, send] = useActionState((_, data) => String(new URLSearchParams(data)), '');
  const [isGift, setGift] = useState(false);
  return (
    <form action={send}>
      <input id="note" name="note" />
      <x-check name="news" defaultChecked />
      <x-check
        id="gift"
        name="gift"
        checked={isGift}
        onChange={(event) => setGift(event.currentTarget.checked)}
      />
      <x-button id="save" name="intent" value="save">
        Save {String(isGift)}
      </x-button>
      <x-plain id="draft" name="intent" value="draft">
        Draft
      </x-plain>
      <p id="sent">{sent}</p>
    </form>
  );
}

createRoot(document.querySelector('#app')).render(
  <>
    <NativeDigits />
    <Digits />
    <Order />
  </>,
);
