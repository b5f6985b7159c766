import { Component, Injector, inject, input, output, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ReplaceableComponentsService, ReplaceableTemplateDirective } from '@pergola/core';

@Component({
  imports: [ReplaceableTemplateDirective],
  template: `
    <p
      *abpReplaceableTemplate="{
        componentKey: 'Part',
        inputs: { count: { value: count(), twoWay: true } },
        outputs: { countChange: set },
      }"
    >
      default
    </p>
  `,
})
class Host {
  count = signal(1);
  set = (value: number) => this.count.set(value);
}

@Component({
  template: '<button (click)="countChange.emit(count() + 1)">own {{ count() }}</button>',
})
class WithInputs {
  count = input(0);
  countChange = output<number>();
}

@Component({
  template:
    '<button (click)="data.inputs.count = data.inputs.count + 1">own {{ data.inputs.count }}</button>',
})
class WithData {
  data = inject(Injector).get('REPLACEABLE_DATA');
}

it.each([WithInputs, WithData])(
  'inputs and outputs reach the replacement %p',
  async (component) => {
    const fixture = TestBed.createComponent(Host);
    const components = TestBed.inject(ReplaceableComponentsService);
    const text = () => fixture.whenStable().then(() => fixture.nativeElement.textContent.trim());
    expect(await text()).toBe('default');

    components.add({ key: 'Part', component });
    expect(await text()).toBe('own 1');
    fixture.nativeElement.querySelector('button').click();
    expect(await text()).toBe('own 2');
    components.remove('Part');
    expect(await text()).toBe('default');
  },
);

it("an app's replacement wins over a theme's default that comes later", () => {
  const components = TestBed.inject(ReplaceableComponentsService);
  components.add({ key: 'Part', component: WithData });
  components.addDefault({ key: 'Part', component: WithInputs });
  expect(components.get('Part')?.component).toBe(WithData);
  expect(() => components.add({ key: 'Part' } as never)).toThrow('"Part" needs a component');
});
