import type { ElementType } from 'react';

export function nameOf(type: ElementType): string {
  return typeof type === 'string' ? type : type.displayName || type.name || 'Component';
}
