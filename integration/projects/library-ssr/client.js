import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import 'acme-widgets';
import './sent-field.js';
