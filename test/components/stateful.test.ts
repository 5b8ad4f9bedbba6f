import { Component, define, Stateful } from 'lamella';
import 'lamella/components';
import { LitElement } from 'lit';
import { statefulSuite } from '../support/stateful-suite.js';

define('plain-component', class extends Component {});
customElements.define('stateful-lit', class extends Stateful(LitElement) {});

statefulSuite('plain-component', 'UI');
statefulSuite('stateful-lit', 'UI');
statefulSuite('lm-popup', 'Popup');
statefulSuite('lm-state-container', 'StateContainer');
statefulSuite('lm-group', 'UI');
statefulSuite('lm-list', 'UI');
