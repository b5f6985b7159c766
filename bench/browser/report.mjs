const ROWS = [
  { figure: 'pageJs', label: 'Everyday page: JavaScript', unit: 'kB' },
  { figure: 'pageCss', label: 'CSS', unit: 'kB' },
  { figure: 'pageFont', label: 'Icon font', unit: 'kB' },
  { figure: 'pageBytes', label: 'Every byte fetched', unit: 'kB', target: 0.5 },
  { figure: 'pageLoad', label: 'Cold load, throttled', unit: 'ms', target: 0.7 },
  { figure: 'pageFreeze', label: 'Longest freeze, 1,000 rows', unit: 'ms', target: 1 },
  {
    figure: 'leanBytes',
    label: 'Every byte, with `lean.css`',
    unit: 'kB',
    against: { figure: 'pageBytes', shell: 'abp', label: 'ABP' },
  },
  { figure: 'js', label: 'Minimal app: JavaScript', unit: 'kB', target: 0.6 },
  { figure: 'css', label: 'CSS', unit: 'kB', target: 1 },
  { figure: 'load', label: 'Cold load, throttled', unit: 'ms', target: 0.6 },
  { figure: 'add', label: 'Add 2,000 menu items and render', unit: 'ms', target: 0.1 },
  { figure: 'patch', label: 'Patch one and render', unit: 'ms', target: 0.25 },
  {
    figure: 'addTenfold',
    label: 'Add 20,000 and render',
    unit: 'ms',
    target: 12,
    against: { figure: 'add', shell: 'pergola', label: 'its 2,000' },
  },
  { figure: 'tableJs', label: 'Extensible table: JavaScript', unit: 'kB' },
  { figure: 'freeze', label: 'Longest freeze, 1,000 rows', unit: 'ms', target: 1.06 },
  {
    figure: 'virtualFreeze',
    label: 'The same with `virtual`',
    unit: 'ms',
    target: 0.25,
    against: { figure: 'freeze', shell: 'abp', label: 'ABP' },
  },
  { figure: 'heap', label: 'Heap growth in 500 rounds', unit: 'kB' },
  { figure: 'data', label: 'The same without compiled code', unit: 'kB' },
  { figure: 'nodes', label: 'DOM node growth in 500 rounds', unit: '' },
  { figure: 'listeners', label: 'Listener growth in 500 rounds', unit: '' },
];

function median(values = []) {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

function format(value, unit) {
  if (Number.isNaN(value)) return '';
  const maximumFractionDigits = Math.abs(value) < 200 ? 1 : 0;
  return `${value.toLocaleString('en', { maximumFractionDigits })} ${unit}`.trim();
}

/** A Markdown table of medians, from lists of samples by figure and shell. */
export function report(samples) {
  const rows = ROWS.filter(({ figure }) => samples[figure]).map((row) => {
    const { figure, label, unit, target, against = { figure, shell: 'abp', label: 'ABP' } } = row;
    const [floor, abp, pergola] = ['floor', 'abp', 'pergola'].map((s) =>
      median(samples[figure][s]),
    );
    const ratio = pergola / median(samples[against.figure]?.[against.shell]);
    const verdict = target ? `${target}×: ${ratio <= target ? 'met' : 'missed'}` : '';
    const comparison =
      ratio > 0 && Number.isFinite(ratio)
        ? [`${ratio.toPrecision(3)}× ${against.label}`, verdict]
        : ['', ''];
    return [label, ...[floor, abp, pergola].map((value) => format(value, unit)), ...comparison];
  });
  const head = ['Work', 'Bare Angular', 'ABP', 'Pergola', 'Ratio', 'Target'];
  const widths = head.map((title, i) => Math.max(title.length, ...rows.map((r) => r[i].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}
