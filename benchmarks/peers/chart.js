const { printNumber } = require('./markdown');

const PANELS = [
  ['cold', 'withLoading', 'Load, define and first use 500 components (ms)'],
  ['warm', 'time', 'A repeated call (ns)'],
  ['request', 'time', 'A server request, 1,000 elements (ms)'],
  ['mount', 'withLoading', 'Chromium: load and first mount, 1,000 elements (ms)'],
];

const [WIDTH, TOP, ROW, LABELS, BARS] = [480, 40, 22, 185, 235];

function drawPanel(title, rows) {
  const most = Math.max(...rows.map(([, value]) => value));
  const bars = rows.map(([name, value], row) => {
    const [y, length] = [TOP + row * ROW, Math.max(1, Math.round((value / most) * BARS))];
    return `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y}" width="${length}" height="16" rx="2" fill="${name.startsWith('Atomsheet') ? '#4338ca' : '#a3a9bd'}"/>
<text x="${LABELS + length + 6}" y="${y + 12}">${printNumber(value)}</text>`;
  });
  return `<text x="16" y="26" font-weight="bold" font-size="14">${title}</text>
${bars.join('\n')}`;
}

/** The four main figures as bars. Shorter is better. */
exports.drawChart = (results) => {
  const rowsOf = (key, figure) =>
    [...results[key].figures].map(([name, figures]) => [name, figures[figure].median]);
  const heightOf = (panels) =>
    TOP + ROW * Math.max(...panels.map(([key]) => results[key].figures.size));
  const [upper, lower] = [PANELS.slice(0, 2), PANELS.slice(2)].map(heightOf);
  const panels = PANELS.map(
    (
      [key, figure, title],
      index,
    ) => `<g transform="translate(${(index % 2) * WIDTH},${(index >> 1) * upper})">
${drawPanel(title, rowsOf(key, figure))}
</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH * 2} ${upper + lower + 10}" font-family="sans-serif" font-size="12" fill="#171b2b">
<rect width="100%" height="100%" fill="#fff"/>
${panels.join('\n')}
</svg>
`;
};
