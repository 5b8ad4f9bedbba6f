import { Component, tag } from 'lamella';

export { appStore, subscribe } from 'lamella';

@tag('state-panel')
export class StatePanel extends Component {}
