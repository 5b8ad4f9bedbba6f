'use client';
import { useState } from 'react';

export function Filters() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button id="filters" onClick={() => setOpen(true)}>
        {open ? 'open' : 'closed'}
      </button>
      <ui-drawer label="Filters" entered={open} onexit={() => setOpen(false)} />
    </>
  );
}
