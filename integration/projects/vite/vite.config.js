import { lamella } from 'lamella/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [lamella()], build: { sourcemap: true } });
