import { writeFileSync } from 'node:fs';
import { generateTable } from './table';

writeFileSync('packages/core/src/properties/table.ts', generateTable());
