import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#app');
window.loadClasses = () => Promise.all([import('lamella/components/popup'), import('acme-widgets')]);
