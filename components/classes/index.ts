/**
 * The classes of the shipped elements, to extend under other tags. Importing it defines no tag.
 *
 * @example
 * ```ts
 * import { tag } from 'lamella';
 * import { Popup } from 'lamella/components/classes';
 *
 * @tag('side-sheet')
 * export class SideSheet extends Popup {
 *   static stateLabel = 'Sheet';
 * }
 * ```
 *
 * @module
 */

export { Group } from '../group/group.js';
export { List } from '../list/list.js';
export { Menu } from '../menu/menu.js';
export { Popup } from '../popup/popup.js';
export { StateContainer } from '../state-container/state-container.js';
export { Tabs } from '../tabs/tabs.js';
