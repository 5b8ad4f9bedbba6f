import { createApp, reactive } from 'vue/dist/vue.esm-bundler.js';
import './elements.js';

const model = reactive({ agreed: true, extras: ['b'], size: 'b' });

const app = createApp({
  setup: () => ({ model }),
  template: `<form>
    <x-check id="agreed" name="agreed" type="checkbox" v-model="model.agreed" />
    <x-check v-for="extra in ['a', 'b']" :id="extra" name="extra" type="checkbox" :value="extra" v-model="model.extras" />
    <x-radios id="size" name="size" v-model="model.size" />
    <x-check name="fixed" checked />
  </form>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
app.mount('#app');

Object.assign(window, { model });
