// Turns the compiler's types into shapes, which hold no private name and no order of declaration.
const ts = require('typescript');
const { STYLES, UNSEEN, formatKey } = require('./shape');

const { ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

/** How many objects and functions deep a shape goes. Each public type starts again from zero. */
const MAX_DEPTH = 6;

/** A longer list of generated members or of literals comes from CSS or HTML. */
const LONG_LIST = 40;

/** The members that stand for such a list, and for those that a dependency declares. */
const SAMPLE_MEMBER = /^(?:@.*|:hover|children|className|color|div|message|onClick|ref|size)$/;

const byText = (a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
const sortKeys = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

const withoutNoInfer = (type) => (type.flags & TypeFlags.Substitution ? type.baseType : type);

function unionOf(shapes) {
  const unique = new Map(shapes.flat().map((shape) => [JSON.stringify(shape), shape]));
  if (unique.has('"true"') && unique.has('"false"')) {
    unique.delete('"true"');
    unique.set('"false"', 'boolean');
  }
  const sorted = [...unique.values()].sort(byText);
  return sorted.length === 1 ? sorted[0] : sorted;
}

/**
 * `publicNames` maps the symbols of exported types to references. `namedUnions` maps a name to a
 * long union of a dependency. `isOwn` says whether a source file is the package's.
 */
function createDescriber(program, { publicNames, namedUnions, isOwn }) {
  const checker = program.getTypeChecker();
  /** For each interface of a dependency that was met, those that it extends. */
  const bases = new Map();

  const filesOf = (symbol) => (symbol?.declarations ?? []).map((node) => node.getSourceFile());
  const isForeign = (symbol) => filesOf(symbol).length > 0 && !filesOf(symbol).some(isOwn);
  const isBuiltIn = (symbol) => filesOf(symbol).some((f) => program.isSourceFileDefaultLibrary(f));
  const isInstance = (type) => (type.target ?? type).objectFlags & ObjectFlags.ClassOrInterface;

  /** `trail` holds the objects that enclose this type. */
  function describe(type, trail) {
    if (type.intrinsicName === 'error') throw new Error('A type of the package does not resolve.');
    if (type.isUnion()) return describeUnion(type, trail);
    if (type.isStringLiteral()) return `'${type.value}'`;
    if (type.flags & TypeFlags.TemplateLiteral) return `\`${type.texts.join('${}')}\``;
    if (type.flags & TypeFlags.StringMapping) return 'string';
    if (type.flags & TypeFlags.UniqueESSymbol) return 'symbol';
    if (type.flags & TypeFlags.Substitution) return describe(withoutNoInfer(type), trail);
    if (type.flags & TypeFlags.TypeParameter) return describeBound(type, trail) ?? UNSEEN;
    if (type.flags & TypeFlags.Instantiable) return UNSEEN;
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) {
      return checker.typeToString(type);
    }
    return (trail.length > 0 && referenceTo(type)) || describeObject(type, trail);
  }

  function describeBound(parameter, trail) {
    const bound = checker.getBaseConstraintOfType(parameter);
    return bound && !(bound.flags & TypeFlags.Unknown) ? describe(bound, trail) : undefined;
  }

  function describeUnion({ types }, trail) {
    // The `undefined` that only stands for a missing member is another object than the real one.
    let rest = types.filter(
      (type) => !(type.flags & TypeFlags.Undefined) || type === checker.getUndefinedType(),
    );
    const names = [];
    for (const [name, union] of namedUnions) {
      if (!union.types.every((type) => types.includes(type))) continue;
      names.push(name);
      rest = rest.filter((type) => !union.types.includes(type));
    }
    if (rest.filter((type) => type.isStringLiteral()).length > LONG_LIST) {
      names.push('(keywords)');
      rest = rest.filter((type) => !type.isStringLiteral());
    }
    return unionOf([...names, ...rest.map((type) => describe(type, trail))]);
  }

  function referenceTo(type) {
    return publicNames.get(type.aliasSymbol) ?? (isInstance(type) && publicNames.get(type.symbol));
  }

  function describeObject(type, trail) {
    if (trail.includes(type) || trail.length > MAX_DEPTH) return UNSEEN;
    const inner = [...trail, type];
    if (checker.isArrayType(type) || checker.isTupleType(type)) return describeList(type, inner);
    if (trail.length > 0 && checker.getPropertyOfType(type, 'accentColor')) return STYLES;
    if (isInstance(type) && isForeign(type.symbol)) {
      bases.set(type.symbol.name, [...new Set(ancestorsOf(type))].sort());
      const count = type.target?.typeParameters?.length ?? 0;
      return describeForeign(type.symbol, type.typeArguments?.slice(0, count), inner);
    }
    // The built-in aliases are `Record`, `Partial` and the like, whose result is what matters.
    if (isForeign(type.aliasSymbol) && !isBuiltIn(type.aliasSymbol)) {
      return describeForeign(type.aliasSymbol, type.aliasTypeArguments?.slice(0, 1), inner);
    }

    const written = type.isIntersection() ? type.types : [type];
    const isGeneric = written.some((part) => part.flags & TypeFlags.Instantiable);
    const parts = written.map(withoutNoInfer);
    const objects = parts.filter((part) => part.flags & TypeFlags.Object);
    const members = (isGeneric ? objects : [type]).flatMap((part) => membersOf(part, inner));
    const primitive = parts.find((part) => part.flags & (TypeFlags.String | TypeFlags.Number));
    if (primitive) {
      const name = describe(primitive, inner);
      const added = members.filter(([key]) => key !== 'readonly [number]');
      return added.length ? sortKeys([['(is)', name], ...added]) : name;
    }
    const isComputed = isGeneric || objects.some((part) => part.objectFlags & ObjectFlags.Mapped);
    return isComputed && !members.length ? UNSEEN : sortKeys(members);
  }

  function ancestorsOf(type) {
    const parents = checker.getBaseTypes(type.target ?? type);
    return parents.filter(isInstance).flatMap((base) => [base.symbol.name, ...ancestorsOf(base)]);
  }

  function describeForeign({ name }, typeArguments = [], trail) {
    const given = typeArguments.map((type, index) => [`(of ${index})`, describe(type, trail)]);
    return given.length && name !== 'ReactElement' ? sortKeys([['(is)', name], ...given]) : name;
  }

  function describeList(type, trail) {
    const isReadonly = type.target.readonly ?? type.symbol.name === 'ReadonlyArray';
    const flags = type.target.elementFlags ?? [ts.ElementFlags.Rest];
    const items = checker.getTypeArguments(type);
    return sortKeys(
      flags.map((flag, index) => {
        const name = flag & ts.ElementFlags.Variable ? '[]' : `[${index}]`;
        const isOptional = flag & ts.ElementFlags.Optional;
        return [formatKey({ name, isOptional, isReadonly }), describe(items[index], trail)];
      }),
    );
  }

  function membersOf(type, trail) {
    const indexes = checker
      .getIndexInfosOfType(type)
      .map(({ keyType, isReadonly, type: value }) => [
        formatKey({ name: `[${describe(keyType, trail)}]`, isReadonly }),
        // The patterns for selectors are many, and all hold a block.
        keyType.flags & TypeFlags.TemplateLiteral ? UNSEEN : describe(value, trail),
      ]);
    const calls = [
      ['()', checker.getSignaturesOfType(type, SignatureKind.Call)],
      ['new ()', checker.getSignaturesOfType(type, SignatureKind.Construct)],
    ]
      .filter(([, signatures]) => signatures.length)
      .map(([key, signatures]) => [key, signatures.map((each) => describeSignature(each, trail))]);
    const properties = listedProperties(type).map((symbol) => [
      formatKey({
        name: `.${symbol.name}`,
        isOptional: symbol.flags & SymbolFlags.Optional,
        isReadonly: symbol.declarations?.some(
          (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly,
        ),
      }),
      describe(checker.getTypeOfSymbol(symbol), trail),
    ]);
    return [...properties, ...indexes, ...calls];
  }

  function listedProperties(type) {
    // A key that is a symbol is a private brand.
    const all = checker.getPropertiesOfType(type).filter(({ name }) => !name.startsWith('__@'));
    const isLong = all.length > LONG_LIST;
    const isBorrowed = (symbol) => isForeign(symbol) || (isLong && !filesOf(symbol).length);
    return all.filter((symbol) => !isBorrowed(symbol) || SAMPLE_MEMBER.test(symbol.name));
  }

  function describeSignature(signature, trail) {
    const parameters = signature.parameters.map((symbol, index) => {
      const node = symbol.valueDeclaration;
      const type = checker.getTypeOfSymbol(symbol);
      if (node?.dotDotDotToken) {
        const item = checker.getIndexTypeOfType(type, ts.IndexKind.Number);
        return ['...?', item ? describe(item, trail) : UNSEEN];
      }
      const isOptional = node && checker.isOptionalParameter(node);
      return [formatKey({ name: index, isOptional }), describe(type, trail)];
    });
    return Object.fromEntries([
      ...describeTypeParameters(signature.typeParameters, trail),
      ...parameters,
      ['result', describe(signature.getReturnType(), trail)],
    ]);
  }

  function describeTypeParameters(parameters = [], trail) {
    return parameters.map((parameter, index) => [
      formatKey({ name: `<${index}>`, isOptional: checker.getDefaultFromTypeParameter(parameter) }),
      describeBound(parameter, trail) ?? 'unknown',
    ]);
  }

  return {
    bases: () => sortKeys([...bases].filter(([, names]) => names.length)),

    describeValue(symbol) {
      const type = checker.getTypeOfSymbol(symbol);
      return referenceTo(type) || describe(type, []);
    },

    /** Gives the type parameters, and the type itself under `is`. */
    describeType(symbol) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const parameters = symbol.declarations[0].typeParameters?.map(checker.getTypeAtLocation);
      return Object.fromEntries([
        ...describeTypeParameters(parameters, [type]),
        ['is', describe(type, [])],
      ]);
    },
  };
}

module.exports = { createDescriber };
