import { Download } from 'lucide-react';
import { useState } from 'react';
import { DARK, LIGHT, toSvg } from '../../../src-core/drawing';
import { drawChart, type Chart } from '../../../src-core/report';
import { exportDrawing } from '../../document';
import { useStore } from '../../state/store';
import { IconButton, Menu, useSizeReport } from '../../ui/controls';

const EXPORT_SIZE = { width: 640, height: 400 };

interface ChartViewProps {
  chart: Chart;
  /** What an exported file is named after. */
  name: string;
  heading?: string;
  height?: number;
}

export function ChartView({ chart, name, heading = chart.title, height = 210 }: ChartViewProps) {
  const dark = useStore(({ theme }) => theme === 'dark');
  const [room, setRoom] = useState({ width: 320, height });
  const frame = useSizeReport(setRoom);
  const width = Math.max(room.width, 200);
  const drawing = { ...drawChart(chart, { width, height }, dark ? DARK : LIGHT), background: 'none' };
  const items = (['svg', 'png'] as const).map((format) => ({
    label: `Export as ${format.toUpperCase()}`,
    run: () => exportDrawing(drawChart(chart, EXPORT_SIZE), `${name} ${heading}`, format),
  }));
  return (
    <section className="result-section result-chart">
      <header>
        <h3>{heading}</h3>
        <Menu items={items}>
          <IconButton icon={Download} label={`Export the chart: ${heading}`} />
        </Menu>
      </header>
      <div
        ref={frame}
        dangerouslySetInnerHTML={{ __html: toSvg(drawing, { fontFamily: 'inherit', title: chart.title }) }}
      />
    </section>
  );
}
