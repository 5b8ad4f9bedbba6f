/**
 * The shipped elements. Importing it defines all their tags. To define just one, import its own entry point, such as
 * `lamella/components/popup`.
 *
 * @module
 */

export { Group } from './group/index.js';
export { List } from './list/index.js';
export { Menu } from './menu/index.js';
export { Popup } from './popup/index.js';
export { StateContainer } from './state-container/index.js';
export { Tabs } from './tabs/index.js';
