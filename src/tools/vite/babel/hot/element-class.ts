import { partsOf } from '../../client/protocol.js';
import { decoratorsOf, type ClassPath } from './elements.js';
import { Members } from './members.js';
import { sharePrivateNames } from './private-names.js';
import { HOT, quote, usesIn, type Path, type Source } from './source.js';

/** The class decorators that are known to leave the list of methods alone. */
const HARMLESS = /^(tag|customElement|template|style|initialState|mediaQuery|renderAsync)$/;

/** Gives `export default class` a variable. */
function nameAnonymous({ node }: ClassPath, source: Source): string {
  const variable = `${HOT}Default`;
  const keyword = source.edits.original.indexOf('class', node.decorators?.at(-1)?.end ?? node.start!);
  source.edits.appendLeft(keyword + 'class'.length, ` ${variable}`);
  return variable;
}

/** Prepares the class of an element. After it, the class's variable holds the class of the first run. */
export function prepareElement(Class: ClassPath, source: Source): void {
  const { id, body, end } = Class.node;
  const variable = id?.name ?? nameAnonymous(Class, source);
  const name = id?.name ?? 'default';
  const parts = partsOf(name);
  const base = Class.get('superClass') as Path;
  source.fixedPart(`the class ${name}`);
  source.fixedPart(`the base class of ${name}`, base);
  // A mixin would make another class, and `super` would lead into that.
  if (!base.isIdentifier()) source.keep(`the base class of ${name}`, base);

  const decorators = decoratorsOf(Class, source);
  for (const { name: decorator, expression } of decorators) {
    const partName = `the @${decorator} of ${name}`;
    if (decorator === 'style') {
      source.updatablePart(parts.styles, expression);
    } else if (decorator === 'template') {
      source.updatablePart(parts.template, expression);
      source.fixedPart(`the declaration of ${name}.render`);
    } else {
      source.fixedPart(partName, expression);
      source.wrap(expression, `(${HOT}.first ? `, ` : ${HOT}.skip)`);
    }
  }

  // In its own body the name means this run's class, whatever the variable is set to.
  for (const use of usesIn(Class.get('body'))) {
    if (use.isIdentifier({ name })) source.replace(use, `${HOT}.original(${quote(name)}, ${name})`);
  }
  const hasUnknownDecorator = decorators.some((each) => !HARMLESS.test(each.name));
  const usersOfPrivateNames = sharePrivateNames(Class, name, source, hasUnknownDecorator);
  const members = new Members(name, source, hasUnknownDecorator);
  for (const member of Class.get('body').get('body')) {
    members.add(member, usersOfPrivateNames.has(member.node));
  }

  source.edits.appendLeft(body.end! - 1, `;#${HOT} = ${HOT}.track(${quote(name)}, this);`);
  const outline = `{ methods: [${members.methods.join()}], handlers: ${quote(members.handlers)} }`;
  source.edits.appendLeft(end!, ` ${variable} = ${HOT}.adopt(${quote(name)}, ${variable}, ${outline});`);
}
