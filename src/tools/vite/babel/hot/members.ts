// Sorts the members of an element's class into those that a save can change, and those that it cannot.
import type babel from '@babel/core';
import { partsOf, type Method } from '../../client/protocol.js';
import { decoratorsOf } from './elements.js';
import { privateKey } from './private-names.js';
import { HOT, quote, type Path, type Source } from './source.js';

type MethodPath = Path<babel.types.ClassMethod>;
type FieldPath = Path<babel.types.ClassProperty>;

/** These have run for the live elements, and will not again. */
const RUNS_ONCE =
  /^(constructor|(dis)?connectedCallback|createRenderRoot|firstUpdated|afterComponentRender|renderAsync|observedAttributes|properties)$/;

/** Every update calls these. One that takes the changed props acts on a change that will not come again. */
const RENDERS = /^(render|renderingTemplate|shouldUpdate|willUpdate|update|updated)$/;
const HEARS_OF_CHANGES = /^(willUpdate|update|updated)$/;

/** The browser or Lamella checks only once whether the class has these, so adding or removing one needs a reload. */
const LOOKED_FOR = /^(render|renderingTemplate|(attributeChanged|adopted|connectedMove|form\w+)Callback)$/;

/** With these decorators, the old result would outlive a new body. */
const KEEPS_RESULT = /^(memoize|once|renderAsync)$/;

const METHOD_WORDS = { value: 'method', get: 'getter', set: 'setter' };

function repeaterOf(name: string, decorators: { name: string }[]): Method['repeatedBy'] {
  if (RENDERS.test(name)) return 'render';
  return decorators.some((each) => each.name === 'whileConnected') ? 'restart' : undefined;
}

/** The members of one class, as they are added. */
export class Members {
  /** The code for each `Method`. */
  readonly methods: string[] = [];
  readonly handlers: string[] = [];

  readonly #owner: string;
  readonly #source: Source;
  readonly #hasUnknownDecorator: boolean;

  /** An unknown class decorator may have wrapped every method, and would miss a new one. */
  constructor(owner: string, source: Source, hasUnknownDecorator: boolean) {
    this.#owner = owner;
    this.#source = source;
    this.#hasUnknownDecorator = hasUnknownDecorator;
  }

  /** A member that uses a real `#private` name works only in the class that it was written in. */
  add(member: Path, usesPrivateName: boolean): void {
    const source = this.#source;
    if (member.isTSDeclareMethod() || member.isTSIndexSignature()) return;
    if (member.isStaticBlock()) {
      source.fixedPart(`a static block of ${this.#owner}`, member);
      for (const statement of member.get('body')) source.wrap(statement, `if (${HOT}.first) { `, ' }');
    } else if ((member as FieldPath).node.static && this.#nameOf(member) === 'styles') {
      source.updatablePart(partsOf(this.#owner).styles, member);
    } else if (member.isMethod()) {
      this.#addMethod(member as MethodPath, usesPrivateName);
    } else {
      this.#addField(member as FieldPath, usesPrivateName);
    }
  }

  #addMethod(method: MethodPath, usesPrivateName: boolean): void {
    const source = this.#source;
    const { kind, static: isStatic, async, generator, body } = method.node;
    const name = this.#nameOf(method);
    const isAccessor = kind === 'get' || kind === 'set';
    const descriptorKey = isAccessor ? kind : 'value';
    const id = `the ${isStatic ? 'static ' : ''}${METHOD_WORDS[descriptorKey]} ${this.#owner}.${name}`;
    const decorators = this.#sortDecorators(method);
    for (const { expression } of decorators) source.wrap(expression, `(${HOT}.first ? `, ` : ${HOT}.skip)`);
    const expressions = decorators.map(({ expression }) => expression);

    const hasRun = RUNS_ONCE.test(name) || (HEARS_OF_CHANGES.test(name) && method.node.params.length > 0);
    if (usesPrivateName || hasRun || decorators.some((each) => KEEPS_RESULT.test(each.name))) {
      const pieces = [...method.get('params'), method.get('body'), ...expressions];
      const partName = kind === 'constructor' ? `the constructor of ${this.#owner}` : id;
      return source.fixedPart(partName, id, ...pieces);
    }
    // `@mediaQuery` on the class wraps `shouldUpdate`, though the method itself has no decorator.
    const wrapped = this.#hasUnknownDecorator || decorators.length > 0 || name === 'shouldUpdate';
    // The first function stays in place, so calls still go through its parameters.
    if (wrapped || LOOKED_FOR.test(name)) {
      const signature = wrapped ? [`${async} ${generator}`, ...method.get('params')] : [];
      source.fixedPart(`the declaration of ${this.#owner}.${name}`, id, ...signature, ...expressions);
    }
    source.updatablePart(id, method);
    const newer = `${HOT}.newer(${quote(id)})`;
    source.edits.appendLeft(
      body.start! + 1,
      ` ${HOT}.ran(${quote(id)}, this); if (${newer}) return ${generator ? 'yield* ' : ''}${newer}.apply(this, arguments);`,
    );
    const repeatedBy = repeaterOf(name, decorators);
    this.#list(this.#keyOf(method), { id, name, descriptorKey, isStatic, wrapped, repeatedBy });
  }

  #addField(field: FieldPath, usesPrivateName: boolean): void {
    const source = this.#source;
    const { static: isStatic, declare } = field.node;
    const name = this.#nameOf(field);
    const decorators = this.#sortDecorators(field);
    if (declare && !decorators.length) return;
    const kind = decorators.some((each) => each.name === 'prop') ? 'prop' : 'field';
    const id = `the ${isStatic ? 'static ' : ''}${kind} ${this.#owner}.${name}`;
    const value = field.get('value') as Path;
    source.fixedPart(id, ...decorators.map(({ expression }) => expression));

    const isReplaceable = !isStatic && !usesPrivateName && kind === 'field';
    if (isReplaceable && value.isArrowFunctionExpression()) {
      // Each element has its own function. It calls a method, which can be changed for all of them.
      const body = `the function ${this.#owner}.${name}`;
      const key = privateKey(this.#owner, `${name}()`);
      const { params, extra, start } = value.node;
      const firstOptional = params.findIndex(
        ({ type }) => type === 'AssignmentPattern' || type === 'RestElement',
      );
      const length = firstOptional < 0 ? params.length : firstOptional;
      const relay = `${HOT}.relay(this, ${quote(body)}, ${key}, ${quote(name)}, ${length})`;
      source.updatablePart(body, value);
      source.edits.appendLeft((extra?.parenStart as number) ?? start, `${relay}; [${key}]() { return `);
      source.edits.appendLeft(field.node.end!, ' }');
      this.#list(key, { id: body, name, descriptorKey: 'value', isStatic: false, wrapped: false });
    } else if (value.node) {
      source.fixedPart(id, value);
      if (isStatic) source.keep(id, value);
    }
  }

  /** Notes the member's `@uiEvent`s, which a save can change, and returns its other decorators. */
  #sortDecorators(member: Path): ReturnType<typeof decoratorsOf> {
    const source = this.#source;
    const name = this.#nameOf(member);
    const all = decoratorsOf(member, source);
    const events = all.filter((each) => each.name === 'uiEvent').map(({ expression }) => expression);
    // A method that runs for as long as the element is connected has to start again.
    const pieces = all.some((each) => each.name === 'whileConnected') ? [member] : events;
    if (pieces.length) {
      source.updatablePart(partsOf(this.#owner).handlers, `${name}:`, ...pieces);
      this.handlers.push(name);
    }
    return all.filter((each) => each.name !== 'uiEvent');
  }

  /** Adds to `methods`. `key` is source code, since a symbol or a computed key is known only at run time. */
  #list(key: string, method: Omit<Method, 'key'>): void {
    this.methods.push(`{ key: ${key}, ...${quote(method)} }`);
  }

  #nameOf(member: Path): string {
    const { key, computed } = (member as FieldPath).node;
    const text = this.#source.textOf({ node: key });
    if (key.type === 'StringLiteral') return key.value;
    return computed ? `[${text}]` : text;
  }

  #keyOf(member: MethodPath): string {
    const { key, computed } = member.node;
    const name = this.#nameOf(member);
    if (member.get('key').isPrivateName()) return privateKey(this.#owner, name);
    return computed ? this.#source.textOf({ node: key }) : quote(name);
  }
}
