// A shape is the structure of a type as JSON. docs/compatibility.md explains the notation.

/** A part that the report does not look into: too deep, recursive, or computed from a generic. */
const UNSEEN = '…';

/** A block of CSS properties. Its other keys are listed once, under the public type for it. */
const STYLES = '(styles)';

const referenceTo = (name, specifier) => `#${name} from ${specifier}`;
const isReference = (shape) => typeof shape === 'string' && shape.startsWith('#');

function formatKey({ name, isOptional, isReadonly }) {
  return `${isReadonly ? 'readonly ' : ''}${name}${isOptional ? '?' : ''}`;
}

/** The members of an object or of a signature, by name. */
function membersOf(shape) {
  return new Map(
    Object.entries(shape).map(([key, inner]) => {
      const [, readonly, name, optional] = /^(readonly )?(.*?)(\??)$/s.exec(key);
      return [name, { shape: inner, isOptional: !!optional, isReadonly: !!readonly }];
    }),
  );
}

/** The keys that hold a list of signatures. */
const isCall = (name) => name === '()' || name === 'new ()';
const isParameter = (name) => /^(?:\d+|\.\.\.)$/.test(name);
const isTypeParameter = (name) => /^<\d+>$/.test(name);

module.exports = {
  STYLES,
  UNSEEN,
  formatKey,
  isCall,
  isParameter,
  isReference,
  isTypeParameter,
  membersOf,
  referenceTo,
};
