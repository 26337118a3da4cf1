import { computed, createApp, nextTick, shallowRef } from 'vue/dist/vue.esm-browser.js'

export function start(parent, initial) {
  const state = shallowRef(initial)
  const app = createApp({
    setup: () => ({ state, value: computed({ get: () => state.value.value, set: (next) => state.value.onValue(next) }) }),
    template: `
      <x-probe id="main" ref="probe" v-bind="state.props" @was-poked="state.onPoked($event.detail)"
        ><b slot="end">{{ state.text }}</b>{{ state.text }}</x-probe>
      <x-probe v-for="row in state.rows" :key="row" class="row" :label="row"></x-probe>
      <x-field v-model="value"></x-field>
      <button @click="$refs.probe.poke(7)"></button>`,
  })
  app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-')
  app.mount(parent)
  return { update: (next) => ((state.value = next), nextTick()), stop: () => app.unmount() }
}
