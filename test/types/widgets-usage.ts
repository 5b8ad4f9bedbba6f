import { Component, css, prop, reaction } from 'lamella';
import { Group, List, Menu, Popup, StateContainer, Tabs } from 'lamella/components/classes';
import { AnchorController, RovingController, SlotController } from 'lamella/controllers';
import { LitElement } from 'lit';
import { state } from 'lit/decorators.js';

export class Reacting extends Component {
  @prop accessor count = 0;
  @state() private accessor open = false;
  @state() protected accessor word = '';
  declare size?: number;

  @reaction('count', 'size', 'open', 'word', 'entered')
  show(count: number): void {
    this.title = `${count} ${this.open}`;
  }

  // @ts-expect-error The class has no such property.
  @reaction('count', 'cuont')
  misspelt(): void {}

  // @ts-expect-error It needs a name.
  @reaction()
  nameless(): void {}
}

export class Bare extends LitElement {
  static stateScope = 'root';
  slots = new SlotController(this);
  anchor = new AnchorController(this, { element: () => this.renderRoot.querySelector('div') });
  roving = new RovingController(this, { items: () => this.querySelectorAll('button'), orientation: 'both' });

  show(): void {
    // @ts-expect-error There is no such placement.
    this.anchor.show(this.roving.current, 'under');
  }
}

const mine = css``;

export class MyPopup extends Popup {
  static override styles = [Popup.styles, mine];
  static override options = { ...Popup.options, componentUIName: 'Mine' };
  static override stateScope = 'root';
}
export class MyMenu extends Menu {
  static override styles = [Menu.styles, mine];
}
export class MyTabs extends Tabs {
  static override styles = [Tabs.styles, mine];
}
export class MyList extends List {
  static override styles = [List.styles, mine];
}
export class MyGroup extends Group {
  static override styles = [Group.styles, mine];
}
export class MyStateContainer extends StateContainer {
  static override styles = [StateContainer.styles, mine];
}
