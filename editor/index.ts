export { Editor } from './editor.js';
export { exportPage, type ExportOptions } from './files/export.js';
