import * as React from 'react';

/** Gives a component like `Root` that has the parts as members. `Root` itself is not changed. */
export function withSlots<Root extends React.ElementType, Parts extends object>(
  Root: Root,
  parts: Parts,
): Root & Parts {
  const component = React.forwardRef((props: object, ref) =>
    React.createElement(Root, ref ? { ...props, ref } : props),
  );
  // A styled root's sheet and selector come along, and so do any slots that it has.
  const { $$typeof, render, type, compare, ...members } = Object(Root) as Record<string, unknown>;
  const { displayName, name } = Root as React.FunctionComponent;
  const likeRoot: React.ElementType = Object.assign(
    component,
    typeof Root === 'string' ? {} : members,
    { displayName: displayName ?? name },
  );
  return Object.assign(likeRoot as Root & object, parts);
}
