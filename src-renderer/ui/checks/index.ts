export { Cautions } from './Cautions';
export { CheckItem, CombinationLink, Fold, Steps } from './CheckItem';
export { Facts } from './Facts';
export { HoldForces } from './HoldForces';
export { Meter, Status } from './Status';
export { Utilisation } from './Utilisation';
export { byUrgency, governingCheck } from './urgency';
