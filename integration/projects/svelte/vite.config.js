import { svelte } from '@sveltejs/vite-plugin-svelte';
import { lamella } from 'lamella/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [svelte(), lamella()] });
