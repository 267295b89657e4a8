import ts from 'typescript-5';

const maxDepth = 12;

/** Spells a result's type out in full, where the compiler would show the aliases that made it. */
export function printType(type: ts.Type, checker: ts.TypeChecker, enclosing: readonly ts.Type[] = []): string {
  const depth = enclosing.length;
  const named = (): string => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  const print = (part: ts.Type): string => printType(part, checker, enclosing);
  // A node of a tree holds more of itself.
  if (depth > maxDepth || enclosing.includes(type)) return named();

  if (type.isUnion()) {
    if (!type.types.some(isStructure)) return named();
    const isNull = (member: ts.Type): number => Number(Boolean(member.flags & ts.TypeFlags.Null));
    return type.types
      .toSorted((a, b) => isNull(a) - isNull(b))
      .map(print)
      .join(' | ');
  }
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const members = checker.getTypeArguments(type as ts.TypeReference);
    // A member may be this array again, as in a type of JSON values.
    if (members.some((member) => member.isUnion() && member.types.includes(type))) return named();
    const text = members.map(print).join(', ');
    if (checker.isTupleType(type)) return `[${text}]`;
    return members[0]?.isUnion() && text !== 'boolean' ? `(${text})[]` : `${text}[]`;
  }
  const properties = checker.getPropertiesOfType(type);
  if (!isStructure(type) || type.isClassOrInterface() || properties.length === 0) return named();
  const indent = '  '.repeat(depth);
  const lines = properties.map((property) => {
    const key = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(property.name)
      ? property.name
      : JSON.stringify(property.name);
    const mark = property.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `${indent}  ${key}${mark}: ${printType(checker.getTypeOfSymbol(property), checker, [...enclosing, type])};\n`;
  });
  return `{\n${lines.join('')}${indent}}`;
}

function isStructure(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every(isStructure);
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  return !(type.symbol?.flags & ts.SymbolFlags.Interface) || type.symbol.name === 'Array';
}
