import { COMPONENT, type Component } from './component';

/** All components share these functions, so that they keep one shape. */
const CLASS_NAME: PropertyDescriptor & ThisType<{ [COMPONENT]: Component }> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[COMPONENT].readClassName();
  },
  set(value: unknown) {
    Object.defineProperty(this, 'className', { value, writable: true });
  },
};

/** Adds the members that a styled component and a `css` function have in common. */
export function withStatics(target: object, component: Component, toString: () => string): object {
  Object.assign(target, { [COMPONENT]: component, selector: component.selector, toString });
  return Object.defineProperty(target, 'className', CLASS_NAME);
}
