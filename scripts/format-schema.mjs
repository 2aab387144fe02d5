// Derives the format's JSON Schema from its TypeScript types, so that the two cannot disagree.
import ts from 'typescript';

const SOURCE = 'packages/core/model/src/definition/definition.ts';

export function formatSchema() {
  const program = ts.createProgram([SOURCE], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(SOURCE)),
  );
  const named = (name) => checker.getDeclaredTypeOfSymbol(exported.find((it) => it.name === name));
  const ref = (name) => ({ $ref: `#/definitions/${name}` });
  const definitions = {};

  function convert(type) {
    if (type.flags & ts.TypeFlags.Unknown) return {};
    if (!type.isUnion()) return convertOne(type);
    const parts = type.types.filter((part) => !(part.flags & ts.TypeFlags.Undefined));
    if (parts.length === named('FieldDefinition').types.length) return ref('field');
    const literals = parts.filter((part) => part.isLiteral());
    if (literals.length === parts.length) return { enum: literals.map((part) => part.value) };
    const one = (part) => (part.isLiteral() ? { const: part.value } : convertOne(part));
    const options = [...new Map(parts.map(one).map((it) => [JSON.stringify(it), it])).values()];
    return options.length === 1 ? options[0] : { anyOf: options };
  }

  function convertOne(type) {
    if (type.flags & ts.TypeFlags.StringLike) return { type: 'string' };
    if (type.flags & ts.TypeFlags.NumberLike) return { type: 'number' };
    if (type.flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' };
    if (type.flags & ts.TypeFlags.Null) return { type: 'null' };
    if (checker.isArrayType(type)) {
      const [item] = checker.getTypeArguments(type);
      return {
        type: 'array',
        items: item === named('OptionDefinition') ? ref('option') : convert(item),
      };
    }
    const index = type.getStringIndexType();
    return index ? { type: 'object', additionalProperties: convert(index) } : object(type);
  }

  function property(symbol) {
    const description = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return { ...(description && { description }), ...convert(checker.getTypeOfSymbol(symbol)) };
  }

  function object(type, symbols = type.getProperties()) {
    const required = symbols.filter((it) => !(it.flags & ts.SymbolFlags.Optional));
    return {
      type: 'object',
      properties: Object.fromEntries(symbols.map((it) => [it.name, property(it)])),
      ...(required.length && { required: required.map((it) => it.name) }),
    };
  }

  /** An interface becomes a definition of its own properties, on top of the one it extends. */
  function family(type) {
    if (type.isIntersection()) return { allOf: type.types.map(family) };
    if (!type.isClassOrInterface()) return object(type);
    const { name } = type.symbol;
    const [base] = type.getBaseTypes().filter((it) => it.isClassOrInterface());
    const own = type.getProperties().filter((it) => !base?.getProperty(it.name));
    definitions[name] ??= { ...(base && { allOf: [family(base)] }), ...object(type, own) };
    return ref(name);
  }

  const types = named('FieldTypes').getProperties();
  definitions.field = {
    type: 'object',
    required: ['type'],
    properties: {
      type: {
        description: 'A built-in type, or one that a plugin adds.',
        anyOf: [{ enum: types.map((it) => it.name) }, { type: 'string' }],
      },
    },
    allOf: types.map((it) => ({
      if: { required: ['type'], properties: { type: { const: it.name } } },
      then: family(checker.getTypeOfSymbol(it)),
    })),
  };
  definitions.option = convert(named('OptionDefinition'));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formwright definition, format 1',
    if: { type: 'array' },
    then: { items: ref('field') },
    else: object(named('FormDefinition')),
    definitions,
  };
}
