export { CheckItem, CombinationLink, Fold, Steps } from './CheckItem';
export { HoldForces } from './HoldForces';
export { Meter, Status } from './Status';
export { Utilisation } from './Utilisation';
export { Cautions, Facts } from './parts';
export { byUrgency, governingCheck } from './urgency';
