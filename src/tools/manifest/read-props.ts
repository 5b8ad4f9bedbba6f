import type * as ts from 'typescript';
import { areLamellaKeys, areOptionKeys } from '../../shared/prop-keys.js';
import { defaultAttributeOf } from '../../shared/prop-names.js';
import type { PropFacts } from './facts.js';
import {
  argumentsOf,
  commentOf,
  decoratorOf,
  descendantsOf,
  entriesOf,
  nameOf,
  textOf,
  type Compiler,
} from './syntax.js';

type Options = Map<string, ts.Expression>;

interface Row {
  declared: ts.NamedDeclaration;
  options: Options;
  value: ts.Expression;
}

function typeOfValue(ts: Compiler, node?: ts.Expression): string | undefined {
  if (!node) return undefined;
  if (ts.isStringLiteralLike(node)) return 'string';
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return 'object';
  if (/^(true|false)$/.test(node.getText())) return 'boolean';
  return /^[+-]?\.?\d/.test(node.getText()) ? 'number' : undefined;
}

/** The type that the `type` option names, or else that of the default. */
function kindOf(ts: Compiler, options: Options, defaultValue?: ts.Expression): string {
  const type = options.get('type');
  if (!type) return typeOfValue(ts, defaultValue) ?? 'string';
  const name = nameOf(type).toLowerCase();
  return name === 'array' ? 'object' : name;
}

/** The `selectOptions` as a union type, if all of them are literals. */
function unionOfChoices(ts: Compiler, options: Options): string | undefined {
  const choices = options.get('selectOptions');
  if (!choices || !ts.isArrayLiteralExpression(choices)) return undefined;
  if (!choices.elements.every(ts.isLiteralExpression)) return undefined;
  return choices.elements.map((choice) => choice.getText()).join(' | ');
}

function describeProp(
  ts: Compiler,
  declared: ts.NamedDeclaration,
  options: Options,
  initial?: ts.Expression,
): PropFacts {
  const name = nameOf(declared.name!);
  const value = options.get('defaultValue') ?? options.get('value') ?? initial;
  const kind = kindOf(ts, options, value);
  const reflect = options.get('reflect');
  const hasAttribute = options.get('attribute')?.getText() !== 'false';
  const typeNode = ts.isSetAccessor(declared)
    ? declared.parameters[0]?.type
    : (declared as ts.PropertyDeclaration).type;
  return {
    name,
    attribute: hasAttribute
      ? (textOf(ts, options.get('attribute')) ??
        textOf(ts, options.get('attributeName')) ??
        defaultAttributeOf(name))
      : undefined,
    type: unionOfChoices(ts, options) ?? typeNode?.getText() ?? kind,
    default: value?.getText(),
    description: commentOf(ts, declared),
    reflects: hasAttribute && (reflect ? reflect.getText() !== 'false' : kind !== 'object'),
  };
}

/** The entries of a table of props, such as `{ count: { type: Number } }`. */
function rowsOf(ts: Compiler, table?: ts.Node): Row[] {
  return [...entriesOf(ts, table).values()].map((value) => ({
    declared: value.parent as ts.NamedDeclaration,
    options: entriesOf(ts, value),
    value,
  }));
}

/** The props in `super({ props })`, where each has options or just a default. */
function propsOfConstructor(ts: Compiler, constructor: ts.ConstructorDeclaration): PropFacts[] {
  return descendantsOf(ts, constructor)
    .flatMap((node) => argumentsOf(ts, node, 'super') ?? [])
    .flatMap((argument) => rowsOf(ts, entriesOf(ts, argument).get('props')))
    .map(({ declared, options, value }) => {
      const hasBuiltInType =
        options.has('type') && /^(string|number|boolean|object)$/.test(kindOf(ts, options));
      const hasOptions = areOptionKeys([...options.keys()], hasBuiltInType);
      return hasOptions ? describeProp(ts, declared, options) : describeProp(ts, declared, new Map(), value);
    });
}

function propsOfMember(ts: Compiler, member: ts.ClassElement): PropFacts[] {
  const canBeProp = ts.isPropertyDeclaration(member) || ts.isAccessor(member);
  const decoratorArguments = canBeProp ? decoratorOf(ts, member, 'prop') : undefined;
  if (decoratorArguments) {
    const { initializer } = member as ts.PropertyDeclaration;
    return [describeProp(ts, member, entriesOf(ts, decoratorArguments[0]), initializer)];
  }
  if (ts.isConstructorDeclaration(member)) return propsOfConstructor(ts, member);
  if (member.name?.getText() !== 'properties') return [];
  return rowsOf(ts, descendantsOf(ts, member).find(ts.isObjectLiteralExpression))
    .filter(({ options }) => areLamellaKeys([...options.keys()]))
    .map(({ declared, options }) => describeProp(ts, declared, options));
}

/** The props that a class declares with `@prop`, in `static properties` or in its constructor's options. */
export const readProps = (ts: Compiler, node: ts.ClassLikeDeclaration): PropFacts[] =>
  node.members.flatMap((member) => propsOfMember(ts, member));
