// Shared with Pergola's other packages. Names with ɵ are not public API. Only parts that load on
// demand import these, which keeps them out of a plain page.
export { firstAnswer as ɵfirstAnswer, isAllowed as ɵisAllowed } from './callbacks';
export { reportFault as ɵreportFault, serverReasonOf as ɵserverReasonOf } from './failures';
export { ignoreFailure as ɵignoreFailure, injectNewestOnly as ɵinjectNewestOnly } from './requests';
