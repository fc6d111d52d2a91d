export { frameOutOfPlane, frameOutOfPlaneInSecondOrder, passesWith } from './6.3.4-general-method';
export { steelBow } from './5.3.2-imperfections';
export { steelRules } from './steel-rules';
