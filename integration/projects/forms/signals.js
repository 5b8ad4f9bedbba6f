import { signal, SignalWatcher } from '@lit-labs/signals';
import { Component, define, FormControl } from 'lamella';

const taken = signal('ada');

function userName(Base) {
  return class extends Base {
    validate() {
      return this.value === taken.get() ? 'Taken.' : '';
    }
  };
}

define('inner-watcher', userName(FormControl(SignalWatcher(Component))));
define('outer-watcher', userName(SignalWatcher(FormControl(Component))));

Object.assign(window, { taken });
