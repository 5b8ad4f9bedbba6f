// The classes alone, to extend under other tags. Nothing here defines one.
export { Group } from '../group/group.js';
export { List } from '../list/list.js';
export { Menu } from '../menu/menu.js';
export { Popup } from '../popup/popup.js';
export { StateContainer } from '../state-container/state-container.js';
export { Tabs } from '../tabs/tabs.js';
