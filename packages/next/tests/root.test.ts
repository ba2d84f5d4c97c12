import { transformSync } from 'esbuild';
import { editModule } from '../src/loading/module';

const FILE = '/app/layout.tsx';

const MODULES = {
  react: { createElement: (type, props, child) => ({ type, props, child }) },
  './linker': { StyleFile: 'StyleFile' },
  './other': { default: () => 'page', Named: () => 'page', kept: 1 },
};

function load(source) {
  const plan = { asset: 'a.css', edits: {}, roots: [FILE] };
  const wrapped = editModule(source, FILE, { root: '/', linker: '/app/linker' }, plan);
  const { code } = transformSync(wrapped.toString(), { loader: 'tsx', format: 'cjs' });
  const module = {};
  new Function('module', 'require', code)(module, (name) => ({
    __esModule: true,
    ...MODULES[name],
  }));
  return module.exports;
}

test.each([
  "export default function Layout() { return 'page' } export const kept = Layout.length + 1",
  "export default function () { return 'page' } export const kept = 1",
  "export default async function Layout() { return 'page' }; export const kept = 1",
  "export default (() => 'page') as unknown; export const kept = 1",
  "export const kept = 1; export default (() => 'page')",
  "const Layout = () => 'page', kept = 1; export { Layout as default, kept }",
  "const Layout = () => 'page', kept = 1; export { kept, Layout as default, }",
  "export { default, kept } from './other'",
  "export { kept, Named as default } from './other'",
  "'use cache'; export const kept = 1; export default async () => 'page'",
])('the link goes around the component of: %s', async (source) => {
  const { default: Root, kept } = load(source);
  const { type, props, child } = await Root({ children: 2 });
  expect([type, props, kept]).toEqual(['StyleFile', { asset: 'a.css' }, 1]);
  expect([await child.type(), child.props]).toEqual(['page', { children: 2 }]);
});

test('a root with no default export is refused, with its file', () => {
  expect(() => load('module.exports = () => null')).toThrow(/layout\.tsx.*export default/);
});
