// Shared with Pergola's other packages. Names with ɵ are not public API.
export { LoadStateComponent as ɵLoadStateComponent } from './load-state.component';
