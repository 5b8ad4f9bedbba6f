export { legacy_createStore as createStore } from 'redux';
