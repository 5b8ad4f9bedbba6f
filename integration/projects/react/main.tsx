import 'lamella/components/popup';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import './elements.js';

function App() {
  const [stepSize, setStepSize] = useState(5);
  const [count, setCount] = useState(0);
  const [open, setOpen] = useState(false);
  const [reason, setReason] = useState('');
  return (
    <>
      <step-counter stepSize={stepSize} oncounted={(event) => setCount(event.detail)}>
        <output />
        <button className="more">+</button>
      </step-counter>
      <button id="step" onClick={() => setStepSize(2)}>
        Step
      </button>
      <p id="count">{count}</p>

      <button id="open" onClick={() => setOpen(true)}>
        Open
      </button>
      <lm-popup
        id="info"
        label="Details"
        entered={open}
        onenter={() => setOpen(true)}
        onexit={(event) => {
          setOpen(false);
          setReason(String(event.detail.reason));
        }}
      >
        Anything.
      </lm-popup>
      <p id="state">{open ? 'open' : `closed ${reason}`}</p>

      <name-badge
        name="Ada"
        {...{ state: 'open', props: 'a', ui: 'b', signal: 'c', logger: 'd', stateName: 'e' }}
      />
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
