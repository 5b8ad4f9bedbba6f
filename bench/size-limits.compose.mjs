export default [
  {
    name: '`debounce` alone',
    code: "export { debounce } from 'lamella/decorators';",
    limit: 1500,
    ceiling: 1800,
  },
  {
    name: '`createMixin` and `applyMixins`',
    code: "export { applyMixins, createMixin } from 'lamella/compose';",
    limit: 800,
  },
];
