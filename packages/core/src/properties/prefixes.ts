export function prefixed(property: string, value: string): string {
  const declaration = `${property}:${value}`;
  return property === 'user-select' ? `-webkit-${declaration};${declaration}` : declaration;
}
