import type { LateralHold, Model, ModelNode } from '../model';
import { compact, edited, type Edit } from './edit';

export function updateNodes(model: Model, ids: readonly string[], change: (node: ModelNode) => ModelNode): Edit {
  const chosen = new Set(ids);
  return edited({ ...model, nodes: model.nodes.map((node) => (chosen.has(node.id) ? compact(change(node)) : node)) });
}

/** States how nodes are held out of the plane; undefined takes the statement back. */
export const setHold = (model: Model, ids: readonly string[], lateral: LateralHold | undefined): Edit =>
  updateNodes(model, ids, (node) => ({ ...node, lateral }));

/** Where two nodes become one, the kept one's statements stay, and it takes those that only the other makes. */
export function withHoldOf(kept: ModelNode, other: ModelNode, notices: string[]): ModelNode {
  if (kept.lateral && other.lateral && kept.lateral !== other.lateral) {
    notices.push(`${kept.id} keeps its own sideways hold, "${kept.lateral}", in place of "${other.lateral}".`);
  }
  return compact({
    ...kept,
    lateral: kept.lateral ?? other.lateral,
    stiffHinges: kept.stiffHinges ?? other.stiffHinges,
    bearing: kept.bearing ?? other.bearing,
  });
}
