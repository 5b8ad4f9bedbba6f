import '@webcomponents/scoped-custom-element-registry';
import './elements.js';
