import { useStore } from '../../state/store';
import { LoadInspector } from './LoadInspector';
import { MemberInspector } from './MemberInspector';
import { ModelInspector } from './ModelInspector';
import { NodeInspector } from './NodeInspector';
import './inspector.css';

export default function Inspector() {
  const model = useStore((state) => state.model);
  const { nodes, members, loads } = useStore((state) => state.selection);
  // The keys start the fields afresh for another selection, so that a refused text does not follow it.
  return (
    <div className="inspector">
      {members.length > 0 && <MemberInspector key={`m ${members.join()}`} model={model} ids={members} />}
      {nodes.length > 0 && <NodeInspector key={`n ${nodes.join()}`} model={model} ids={nodes} />}
      {loads.length > 0 && <LoadInspector key={`l ${loads[0].index} ${loads.length}`} model={model} refs={loads} />}
      {members.length + nodes.length + loads.length === 0 && <ModelInspector model={model} />}
    </div>
  );
}
