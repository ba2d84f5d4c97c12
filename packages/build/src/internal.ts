// What the Next.js workspace needs of the build. None of it is public.
export { compileTags, TEXT_ENTRY } from './compile-tags';
export { compileProgram } from './compiler/compile';
export { applyEdits, hashOfSource, type ModuleEdits } from './compiler/output/editor';
export { shortPath, writeFiles } from './files';
export { checkCompileSettings, type Use } from './options';
export { compileSheetFile, SHEET_FILE } from './sheet-module';
export { childrenOf, programOf } from './syntax-tree';
export { redirectImports, type WebpackCompiler } from './webpack-imports';
