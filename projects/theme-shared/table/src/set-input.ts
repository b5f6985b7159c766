import { Signal, untracked } from '@angular/core';
import { SIGNAL, SignalNode, signalSetFn } from '@angular/core/primitives/signals';

/**
 * Sets a signal input of the table. Angular gives a directive no way to bind the inputs of the
 * component that it sits on, which is all that `default` and `[list]` are for.
 */
export function setInput<T>(input: Signal<T>, value: T): void {
  untracked(() => signalSetFn(input[SIGNAL] as SignalNode<T>, value));
}
