import { InputSignalWithTransform, VERSION, untracked } from '@angular/core';
import { SIGNAL, SignalNode, signalSetFn } from '@angular/core/primitives/signals';

/**
 * Sets a signal input of the table. Angular gives a directive no public way to bind the inputs of
 * the component that it sits on, which is all that `default` and `[list]` are for. So this uses its
 * signal primitives, and checks that they still do the job.
 */
export function setInput<T, Written>(input: InputSignalWithTransform<T, Written>, value: T): void {
  untracked(() => {
    signalSetFn(input[SIGNAL] as SignalNode<T>, value);
    if (Object.is(input(), value)) return;
    throw new Error(`Pergola: ngx-datatable's inputs cannot be set under Angular ${VERSION.full}.`);
  });
}
