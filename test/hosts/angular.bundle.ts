import '@angular/compiler'
import { Component, createComponent, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { createApplication } from '@angular/platform-browser'

const App = Component({
  selector: 'test-app',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <x-probe id="main" #probe [label]="state().props.label" [maxCount]="state().props.maxCount"
      [open]="state().props.open" [items]="state().props.items" (was-poked)="state().onPoked($event.detail)"
      ><b slot="end">{{ state().text }}</b>{{ state().text }}</x-probe>
    @for (row of state().rows; track row) { <x-probe class="row" [label]="row"></x-probe> }
    <x-field ngDefaultControl [ngModel]="state().value" (ngModelChange)="state().onValue($event)"></x-field>
    <button (click)="probe.poke(7)"></button>`,
})(class { state = signal(undefined) })

export async function start(parent, state) {
  const application = await createApplication()
  const hostElement = parent.appendChild(document.createElement('div'))
  const component = createComponent(App, { environmentInjector: application.injector, hostElement })
  const update = (next) => {
    component.instance.state.set(next)
    application.tick()
  }
  application.attachView(component.hostView)
  update(state)
  return { update, stop: () => (component.destroy(), application.destroy()) }
}
