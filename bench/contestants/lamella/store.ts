export { createStore } from 'lamella/store';
