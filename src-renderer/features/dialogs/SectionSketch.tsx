import { breadthOf, depthAt, describeSection, isSteelSection, isTapered, type Section } from '../../../src-core/model';
import { trimmed } from '../../../src-core/text';
import { steelOutline } from './steel-outline';

const [WIDTH, HEIGHT, ROOM] = [300, 190, 140];

/** Rectangles about the centre, in mm: x, y, width, depth, and whether it is a web. */
function layers(section: Section, b: number, h: number): [number, number, number, number, boolean][] {
  if (!('flange' in section)) return [[-b / 2, -h / 2, b, h, false]];
  const { flange, web } = section;
  const inset = section.shape === 'box' ? web : 0;
  const flanges = [-h / 2, h / 2 - flange].map((y): [number, number, number, number, boolean] => [
    inset - b / 2,
    y,
    b - 2 * inset,
    flange,
    false,
  ]);
  if (section.shape === 'I') return [...flanges, [-web / 2, flange - h / 2, web, h - 2 * flange, true]];
  return [...flanges, [-b / 2, -h / 2, web, h, true], [b / 2 - web, -h / 2, web, h, true]];
}

/** A tapered member from the side, with its depths. */
function Elevation({ section }: { section: Section }) {
  const stations = section.shape === 'tapered' ? [0, 1] : [0, 0.5, 1];
  const depths = stations.map((fraction) => depthAt(section, fraction));
  const points = stations.map((fraction, i) => [240 * fraction - 120, 50 - (100 * depths[i]) / Math.max(...depths)]);
  return (
    <>
      <polygon className="sketch-timber" points={[[-120, 50], ...points, [120, 50]].join(' ')} />
      {points.map(([x, y], i) => (
        <text key={i} x={x} y={y - 10} textAnchor="middle">
          {trimmed(depths[i])}
        </text>
      ))}
      <text y={68} textAnchor="middle">
        From the side, start on the left
      </text>
    </>
  );
}

function CrossSection({ section }: { section: Section }) {
  const h = depthAt(section, 0);
  const b = breadthOf(section);
  const scale = ROOM / Math.max(b, h);
  const [x, y] = [(b * scale) / 2, (h * scale) / 2];
  return (
    <>
      {isSteelSection(section) ? (
        <path className="sketch-steel" d={steelOutline(section)} transform={`scale(${scale})`} />
      ) : section.shape === 'circle' ? (
        <circle className="sketch-timber" r={x} />
      ) : (
        layers(section, b, h).map(([left, top, width, depth, web], i) => (
          <rect
            key={i}
            className={section.shape === 'general' ? 'sketch-axis' : web ? 'sketch-web' : 'sketch-timber'}
            {...{ x: left * scale, y: top * scale, width: width * scale, height: depth * scale }}
          />
        ))
      )}
      <path className="sketch-axis" d={`M${-x - 12} 0H${x + 6}M0 ${-y - 8}V${y + 4}`} />
      <text x={-x - 22} y={3}>
        y
      </text>
      <text x={4} y={-y - 6}>
        z
      </text>
      {section.shape !== 'general' && (
        <>
          <path className="sketch-line" d={`M${x + 14} ${-y}V${y}m-3 0h6M${x + 11} ${-y}h6`} />
          <path className="sketch-line" d={`M${-x} ${y + 10}H${x}m0 -3v6M${-x} ${y + 7}v6`} />
          <text x={x + 20} y={4}>
            {trimmed(h)}
          </text>
          <text y={y + 24} textAnchor="middle">
            {trimmed(b)}
          </text>
        </>
      )}
    </>
  );
}

export function SectionSketch({ section }: { section: Section }) {
  return (
    <svg
      className="sketch"
      viewBox={`${-WIDTH / 2} ${4 - HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Sketch of ${describeSection(section)}`}
    >
      {isTapered(section) ? <Elevation section={section} /> : <CrossSection section={section} />}
    </svg>
  );
}
