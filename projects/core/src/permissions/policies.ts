import { DestroyRef, Injectable, Signal, computed, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ConfigStateService } from '../configuration/config-state.service';
import { liveAnswer } from '../state/live-answer';
import { ProblemReporter } from '../state/problem-reporter';
import { PermissionService, hasOwnStream } from './permission.service';

/** How Pergola asks `PermissionService`: through whichever of its two forms an app has overridden. */
@Injectable({ providedIn: 'root' })
export class Policies {
  readonly #service = inject(PermissionService);
  readonly #config = inject(ConfigStateService);
  readonly #problems = inject(ProblemReporter);
  readonly #destroyRef = inject(DestroyRef);
  readonly #grants = computed(() => this.#config.state().auth);
  readonly #answers = new WeakMap<PermissionService, Map<string, Signal<boolean>>>();

  /**
   * For templates and `computed`. An answer that is still on its way counts as no.
   * @param service The caller's own, since a route or a component may provide another.
   */
  isGranted(
    expression: string | null | undefined,
    service: PermissionService = this.#service,
  ): boolean {
    if (!expression) return true;
    if (!hasOwnStream(service)) return service.getGrantedPolicy(expression);
    const answers = this.#answers.get(service) ?? new Map<string, Signal<boolean>>();
    const answer = answers.get(expression) ?? this.#follow(expression, service);
    this.#answers.set(service, answers.set(expression, answer));
    return answer();
  }

  #follow(expression: string, service: PermissionService): Signal<boolean> {
    return liveAnswer(
      () => {
        // A stream may answer only once, so it is asked again with each new configuration.
        this.#grants();
        return service.getGrantedPolicy$(expression).pipe(takeUntilDestroyed(this.#destroyRef));
      },
      (error) => this.#problems.reportOnce(`Could not check the policy "${expression}".`, error),
    ).value;
  }
}
