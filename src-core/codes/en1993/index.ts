export { frameOutOfPlane, frameOutOfPlaneInSecondOrder, passesWith } from './6.3.4-general-method';
