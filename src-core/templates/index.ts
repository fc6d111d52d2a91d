export { BEAM_DEFAULTS, beamSchema, continuousBeam, type BeamInputs } from './beam';
export { updateHall } from './hall-update';
export { HALL_DEFAULTS, timberHall, type HallInputs } from './hall';
export { PORTAL_DEFAULTS, portalFrame, portalSchema, type PortalInputs } from './portal';
export { TIED_ROOF_DEFAULTS, tiedRoof, tiedRoofSchema, type TiedRoofInputs } from './tied-roof';
