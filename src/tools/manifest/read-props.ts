import type * as ts from 'typescript';
import { kebabCase } from '../../shared/kebab-case.js';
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

// One of these makes an entry of `static properties` a Lamella prop. Without any, it is Lit's.
const OWN_KEY = /^(fieldType|value|defaultValue|reactions|min|max|step|selectOptions|property(Area|Group))$/;
const OPTION_KEY = /^(type|attributeName|required|reflect)$/;

const hasKey = (options: Options, pattern: RegExp): boolean =>
  [...options.keys()].some((key) => pattern.test(key));

function typeOfValue(ts: Compiler, node?: ts.Expression): string | undefined {
  if (!node) return undefined;
  if (ts.isStringLiteralLike(node)) return 'string';
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return 'object';
  if (/^(true|false)$/.test(node.getText())) return 'boolean';
  return /^[+-]?\.?\d/.test(node.getText()) ? 'number' : undefined;
}

function describeProp(
  ts: Compiler,
  declared: ts.NamedDeclaration,
  options: Options,
  initial?: ts.Expression,
): PropFacts {
  const name = nameOf(declared.name!);
  const value = options.get('defaultValue') ?? options.get('value') ?? initial;
  const typeOption = options.get('type');
  const kind = typeOption
    ? nameOf(typeOption)
        .toLowerCase()
        .replace(/^array$/, 'object')
    : (typeOfValue(ts, value) ?? 'string');
  const choices = options.get('selectOptions');
  const union =
    choices && ts.isArrayLiteralExpression(choices) && choices.elements.every(ts.isLiteralExpression)
      ? choices.elements.map((choice) => choice.getText()).join(' | ')
      : undefined;
  const reflect = options.get('reflect');
  const hasAttribute = options.get('attribute')?.getText() !== 'false';
  const typeNode = ts.isSetAccessor(declared)
    ? declared.parameters[0]?.type
    : (declared as ts.PropertyDeclaration).type;
  return {
    name,
    attribute: hasAttribute
      ? (textOf(ts, options.get('attribute')) ?? textOf(ts, options.get('attributeName')) ?? kebabCase(name))
      : undefined,
    type: union ?? typeNode?.getText() ?? kind,
    default: value?.getText(),
    description: commentOf(ts, declared),
    reflects: hasAttribute && (reflect ? reflect.getText() !== 'false' : kind !== 'object'),
  };
}

function propsOfMember(ts: Compiler, member: ts.ClassElement): PropFacts[] {
  const decorator =
    (ts.isPropertyDeclaration(member) || ts.isAccessor(member)) && decoratorOf(ts, member, 'prop');
  if (decorator)
    return [
      describeProp(ts, member, entriesOf(ts, decorator[0]), (member as ts.PropertyDeclaration).initializer),
    ];

  const entries = (table?: ts.Node): [ts.NamedDeclaration, Options, ts.Expression][] =>
    [...entriesOf(ts, table).values()].map((value) => [
      value.parent as ts.NamedDeclaration,
      entriesOf(ts, value),
      value,
    ]);

  if (ts.isConstructorDeclaration(member)) {
    return descendantsOf(ts, member)
      .flatMap((node) => argumentsOf(ts, node, 'super') ?? [])
      .flatMap((options) => entries(entriesOf(ts, options).get('props')))
      .map(([entry, options, value]) =>
        hasKey(options, OWN_KEY) || hasKey(options, OPTION_KEY)
          ? describeProp(ts, entry, options)
          : describeProp(ts, entry, new Map(), value),
      );
  }
  if (member.name?.getText() !== 'properties') return [];
  return entries(descendantsOf(ts, member).find(ts.isObjectLiteralExpression))
    .filter(([, options]) => hasKey(options, OWN_KEY))
    .map(([entry, options]) => describeProp(ts, entry, options));
}

/** The props that a class declares with `@prop`, in `static properties` or in its constructor's options. */
export const readProps = (ts: Compiler, node: ts.ClassLikeDeclaration): PropFacts[] =>
  node.members.flatMap((member) => propsOfMember(ts, member));
