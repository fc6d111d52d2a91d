import { DrawingView } from '../editor/panel';
import { Guidance } from '../features/guidance';

export function DrawingPanel() {
  return (
    <DrawingView>
      <Guidance />
    </DrawingView>
  );
}
