export { UiButton } from './button.js';
export { Card } from './card.js';
export { Combobox } from './combobox.js';
export { Drawer } from './drawer.js';
export { Toast } from './toast.js';
export { toast } from './toasts.js';
export { Toolbar } from './toolbar.js';
export { Tooltip } from './tooltip.js';
