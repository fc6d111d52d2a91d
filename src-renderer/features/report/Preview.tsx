import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState } from 'react';
import { PAGE } from '../../../src-core/report';
import type { PreparedReport } from './use-report';

const WIDTH = 860;
const HEIGHT = Math.round((WIDTH * PAGE.height) / PAGE.width);

function PreviewPage({ prepared, index, top }: { prepared: PreparedReport; index: number; top: number }) {
  const [svg, setSvg] = useState('');
  useEffect(() => void prepared.reportApi.page(index).then(setSvg), [prepared, index]);
  return (
    <section
      className="report-sheet"
      aria-label={`Page ${index + 1}`}
      style={{ top, width: WIDTH, height: HEIGHT }}
      dangerouslySetInnerHTML={{ __html: svg }}
    />
  );
}

/** The pages of the PDF. Only those in view are drawn. */
export function Preview({ prepared }: { prepared: PreparedReport }) {
  const scroller = useRef<HTMLDivElement>(null);
  const sheets = useVirtualizer({
    count: prepared.pages,
    getScrollElement: () => scroller.current,
    estimateSize: () => HEIGHT,
    gap: 16,
    paddingStart: 16,
    paddingEnd: 16,
  });
  return (
    <div ref={scroller} className="report-preview" role="document" aria-label="Preview" tabIndex={0}>
      <div style={{ width: WIDTH, height: sheets.getTotalSize() }}>
        {sheets.getVirtualItems().map(({ index, start }) => (
          <PreviewPage key={index} prepared={prepared} index={index} top={start} />
        ))}
      </div>
    </div>
  );
}
