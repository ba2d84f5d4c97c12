const PANELS = {
  cold: 'Define and first use 500 components (ms)',
  warm: 'A repeated call (ns)',
  request: 'A server request, 1,000 elements (ms)',
  browser: 'Chromium: mount, update and theme (ms)',
};

const [WIDTH, HEIGHT, ROW, LABELS, BARS] = [440, 245, 22, 140, 230];

function drawPanel([key, title], index, results) {
  const rows = results[key].map(([name, figures]) => [name, figures[key].median]);
  const most = Math.max(...rows.map(([, value]) => value));
  const bars = rows.map(([name, value], row) => {
    const [y, length] = [40 + row * ROW, Math.max(1, Math.round((value / most) * BARS))];
    return `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y}" width="${length}" height="16" rx="2" fill="${name.startsWith('Atomsheet') ? '#4338ca' : '#a3a9bd'}"/>
<text x="${LABELS + length + 6}" y="${y + 12}">${value}</text>`;
  });
  return `<g transform="translate(${(index % 2) * WIDTH},${(index >> 1) * HEIGHT})">
<text x="16" y="26" font-weight="bold" font-size="14">${title}</text>
${bars.join('\n')}
</g>`;
}

/** The four main figures as bars. Shorter is better. */
exports.drawChart = (
  results,
) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH * 2} ${HEIGHT * 2 + 10}" font-family="sans-serif" font-size="12" fill="#171b2b">
<rect width="100%" height="100%" fill="#fff"/>
${Object.entries(PANELS)
  .map((panel, index) => drawPanel(panel, index, results))
  .join('\n')}
</svg>
`;
