import vue from '@vitejs/plugin-vue';
import { lamella } from 'lamella/vite';
import { defineConfig } from 'vite';

const isCustomElement = (tag) => tag.includes('-');

export default defineConfig({
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), lamella()],
});
