import { NgComponentOutlet } from '@angular/common';
import { Component, Type, inject, linkedSignal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import type { ReplaceableComponents } from './replaceable-components';
import { ReplaceableComponentsService } from './replaceable-components.service';

/** A route's component that shows `data.replaceableComponent`, or what has replaced its key. */
@Component({
  selector: 'abp-replaceable-route-container',
  imports: [NgComponentOutlet],
  template: '<ng-container *ngComponentOutlet="component()" />',
  // Not OnPush: the page inside may rely on being checked whenever the app is.
})
export class ReplaceableRouteContainerComponent {
  readonly #components = inject(ReplaceableComponentsService);
  readonly #data: ReplaceableComponents.RouteData =
    inject(ActivatedRoute).snapshot.data['replaceableComponent'];

  protected readonly component = linkedSignal<Type<unknown> | 'loading', Type<unknown> | null>({
    source: () => this.#components.resolve(this.#data.key) ?? this.#data.defaultComponent,
    computation: (next, previous) => (next === 'loading' ? (previous?.value ?? null) : next),
  });

  constructor() {
    if (!this.#data) throw new Error('Pergola: this route needs data.replaceableComponent.');
  }
}
