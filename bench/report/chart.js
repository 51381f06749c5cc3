import { libraries } from '../libraries/catalog.js';
import { figure } from './table.js';

export const CHART_TITLE = 'Nanoseconds to check one valid value (shorter is faster)';

const COLUMNS = 3;
const MARGIN = 20;
const TOP = 64;
const PANEL = { width: 290, label: 98, bar: 130, heading: 26, row: 20, gap: 14 };

// The chart has its own background, since a page's theme need not be the one that the browser reports.
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --soft: #59636e; --ours: #0969da; --peer: #9aa4af; --edge: #d1d9e0 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --soft: #a6afb9; --ours: #4493f8; --peer: #656c76; --edge: #3d444d }
  }
  text { font: 12px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif; fill: var(--soft) }
  rect { fill: var(--peer) }
  .paper { fill: var(--paper); stroke: var(--edge) }
  .heading { font-size: 14px; font-weight: 600; fill: var(--ink) }
  .ours text { font-weight: 600; fill: var(--ink) }
  .ours rect { fill: var(--ours) }
`;

function panel(workload, byLibrary) {
  const rows = Object.entries(byLibrary)
    .map(([library, byWorkload]) => ({ library, time: byWorkload[workload] }))
    .sort((a, b) => a.time - b.time);
  const bars = rows.map(({ library, time }, index) => {
    const width = Math.max(1, Math.round((time / rows.at(-1).time) * PANEL.bar));
    return [
      `<g${library === 'shapewright' ? ' class="ours"' : ''} transform="translate(${PANEL.label} ${PANEL.heading + index * PANEL.row})">`,
      `<text x="-8" y="11" text-anchor="end">${libraries[library].title}</text>`,
      `<rect width="${width}" height="14" rx="1"/>`,
      `<text x="${width + 6}" y="11">${figure(time)}</text></g>`,
    ].join('');
  });
  return [`<text class="heading" y="14">${workload}</text>`, ...bars].join('\n');
}

/** A panel of bars for each workload, fastest first. */
export function drawChart(measured) {
  const byLibrary = Object.fromEntries(Object.entries(measured).filter(([library]) => library in libraries));
  const workloads = Object.keys(byLibrary.shapewright);
  const panelHeight = PANEL.heading + Object.keys(byLibrary).length * PANEL.row + PANEL.gap;
  const width = COLUMNS * PANEL.width + 2 * MARGIN;
  const height = TOP + Math.ceil(workloads.length / COLUMNS) * panelHeight;
  const panels = workloads.map((workload, index) => {
    const x = MARGIN + (index % COLUMNS) * PANEL.width;
    const y = TOP + Math.floor(index / COLUMNS) * panelHeight;
    return `<g transform="translate(${x} ${y})">\n${panel(workload, byLibrary)}\n</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>${CHART_TITLE}</title>
<style>${STYLE}</style>
<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="6"/>
<text class="heading" x="${MARGIN}" y="28">${CHART_TITLE}</text>
<text x="${MARGIN}" y="46">Medians. Each panel has its own linear scale, from zero.</text>
${panels.join('\n')}
</svg>
`;
}
