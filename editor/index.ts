/**
 * The visual page editor, and the functions that export a page as one file. Importing it defines `<lm-editor>`.
 *
 * @module
 */

export { Editor } from './editor.js';
export { exportPage, type ExportOptions } from './files/export.js';
export {
  exportStandalone,
  type StandaloneOptions,
  type StandalonePage,
} from './files/standalone/standalone.js';
