// The plain-CSS meaning of a scene: the active blocks of each call, written one after another for
// a class of its own, and left to the browser's native nesting. It shares no code with the engine.
import postcss from 'postcss';
import { toHtml } from './markup';

const UNITLESS = /^(--|lineHeight$|fontWeight$|flexGrow$)/;
const GROUPS = ['@media', '@supports', '@container'];

export const toCssName = (key) =>
  key.startsWith('--') ? key : key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function holds(term, valueOf) {
  const [, name, negated, values] = term.trim().match(/^(\w+):(!?)(.+)$/);
  return values.split('|').includes(String(valueOf(name) ?? false)) !== Boolean(negated);
}

function activeBlocks(sheet, element, selection) {
  const valueOf = (name) =>
    selection[name] !== undefined
      ? selection[name]
      : [element, ...Object.values(sheet)]
          .map((candidate) => candidate['@defaults']?.[name])
          .find((value) => value !== undefined);

  const { '@variants': variants = {}, ...base } = element;
  delete base['@defaults'];
  const active = Object.keys(variants).filter((key) =>
    key.split('+').every((term) => holds(term, valueOf)),
  );
  const singles = active.filter((key) => !key.includes('+'));
  const compounds = active.filter((key) => key.includes('+'));
  return [base, ...[...singles, ...compounds].map((key) => variants[key])];
}

function writeDeclaration(key, values) {
  const unit = (value) => (typeof value === 'number' && !UNITLESS.test(key) ? 'px' : '');
  return values.map((value) => `${toCssName(key)}:${value}${unit(value)};`).join('');
}

function writeSelector(key, { name, markerOf }) {
  return postcss.list
    .comma(key)
    .map((branch) =>
      /^[:[]/.test(branch) && !/&(?![^"]*"\])/.test(branch) ? `&${branch}` : branch,
    )
    .map((branch) => branch.replace(/^&(?=\S* [+~] &$)/, `.${markerOf(name)}`))
    .map((branch) => branch.replace(/\$(\w+)/g, (_, other) => `.${markerOf(other)}`))
    .join(',');
}

function writeBlock(block, owner) {
  let declarations = '';
  let children = '';
  const nest = (prelude, child) => (children += `${prelude}{${writeBlock(child, owner)}}`);

  for (const [key, value] of Object.entries(block)) {
    if (key === '@fallbacks') continue;
    if (key === '@variables') {
      for (const [name, text] of Object.entries(value)) {
        declarations += writeDeclaration(name.replace(/^(--)?/, '--'), [text]);
      }
    } else if (key === '@selectors') {
      for (const [text, child] of Object.entries(value)) nest(writeSelector(text, owner), child);
    } else if (GROUPS.includes(key)) {
      for (const [query, child] of Object.entries(value)) nest(`${key} ${query}`, child);
    } else if (typeof value === 'object' && !Array.isArray(value)) {
      nest(key.startsWith('@') ? key : writeSelector(key, owner), value);
    } else {
      declarations += writeDeclaration(key, [block['@fallbacks']?.[key] ?? [], value].flat());
    }
  }
  return declarations + children;
}

/** Renders scenes as ordinary, ordered CSS. Gives `{ html, css }`. */
export function renderPlain(scenes) {
  const sheetIds = new Map();
  const rules = [];

  function write({ sheets, selection = {}, parts }, self) {
    return parts.flatMap((part) => {
      if (part.parts) return write(part, self);
      return sheets
        .filter((sheet) => part in sheet)
        .map((sheet) => {
          if (!sheetIds.has(sheet)) sheetIds.set(sheet, sheetIds.size);
          const markerOf = (name) => `sheet${sheetIds.get(sheet)}-${name}`;
          for (const block of activeBlocks(sheet, sheet[part], selection)) {
            rules.push(`.${self}{${writeBlock(block, { name: part, markerOf })}}`);
          }
          return markerOf(part);
        });
    });
  }

  let count = 0;
  const html = toHtml(scenes, (call) => {
    const self = `use${count++}`;
    return [self, ...write(call, self)].join(' ');
  });
  return { html, css: rules.join('\n') };
}
