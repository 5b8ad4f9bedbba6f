// Lit needs this before anything that loads it.
import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import 'lamella/components';
import './elements.js';
import './features.js';
