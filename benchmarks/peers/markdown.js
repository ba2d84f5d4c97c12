/** Three significant digits, but bytes and other whole numbers in full. */
const printNumber = (value) =>
  value.toLocaleString('en', Number.isInteger(value) ? {} : { maximumSignificantDigits: 3 });

/** A median, with its quartiles if they differ. */
const printFigure = ({ low, median, high }) =>
  low === high
    ? printNumber(median)
    : `${printNumber(median)} (${printNumber(low)}–${printNumber(high)})`;

/** Prints a table as Prettier would lay it out. A short row ends in empty cells. */
function printTable(title, head, rows, notes = []) {
  const widths = head.map((_, at) =>
    Math.max(3, ...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells) =>
    `| ${widths.map((width, at) => (cells[at] ?? '').padEnd(width)).join(' | ')} |`;
  const table = [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
  console.log(`${[`### ${title}`, table, ...notes].join('\n\n')}\n`);
}

module.exports = { printFigure, printNumber, printTable };
