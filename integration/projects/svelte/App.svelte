<script>
  import 'lamella/components/popup';
  import './elements.js';

  let stepSize = $state(5);
  let count = $state(0);
  let open = $state(false);
  let reason = $state('');
  let text = $state('start');
  let score = $state(1);
  const foreign = { state: 'open', props: 'a', ui: 'b', signal: 'c', logger: 'd', stateName: 'e' };

  function close(event) {
    open = false;
    reason = event.detail.reason;
  }

  function fill() {
    text = 'filled';
    score = 7;
  }
</script>

<step-counter {stepSize} oncounted={(event) => (count = event.detail)}>
  <output></output>
  <button class="more">+</button>
</step-counter>
<button id="step" onclick={() => (stepSize = 2)}>Step</button>
<p id="count">{count}</p>

<button id="open" onclick={() => (open = true)}>Open</button>
<lm-popup id="info" label="Details" entered={open} onenter={() => (open = true)} onexit={close}>Anything.</lm-popup>
<p id="state">{open ? 'open' : `closed ${reason}`}</p>

<name-badge name="Ada" {...foreign}></name-badge>

<text-field id="text" value={text} oninput={(event) => (text = event.currentTarget.value)}></text-field>
<score-field id="score" value={score} oninput={(event) => (score = Number(event.currentTarget.value))}></score-field>
<button id="fill" onclick={fill}>Fill</button>
<p id="model">{text} {score}</p>
