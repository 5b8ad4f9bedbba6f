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

/** The browser, or the choice of a root, has looked once whether the class has these. */
const LOOKED_FOR = /^(render|renderingTemplate|(attributeChanged|adopted|connectedMove|form\w+)Callback)$/;

/** With these decorators, the old result would outlive a new body. */
const KEEPS_RESULT = /^(memoize|once|renderAsync)$/;

/** The members of one class, as they are added. */
export class Members {
  /** The code for each `Method`. */
  readonly methods: string[] = [];
  readonly handlers: string[] = [];

  readonly #owner: string;
  readonly #source: Source;
  readonly #sealed: boolean;

  /** A class is `sealed` if a decorator may have gone through its methods, and would miss a new one. */
  constructor(owner: string, source: Source, sealed: boolean) {
    this.#owner = owner;
    this.#source = source;
    this.#sealed = sealed;
  }

  /** A member is `tied` if it works only in the class that it was written in. */
  add(member: Path, tied: boolean): void {
    const source = this.#source;
    if (member.isStaticBlock()) {
      source.part(`a static block of ${this.#owner}`, true, member);
      for (const statement of member.get('body')) source.wrap(statement, `if (${HOT}.first) { `, ' }');
    } else if (member.isTSDeclareMethod() || member.isTSIndexSignature()) {
      // Types alone.
    } else if ((member as FieldPath).node.static && this.#nameOf(member) === 'styles') {
      source.part(partsOf(this.#owner).styles, false, member);
    } else if (member.isMethod()) this.#addMethod(member as MethodPath, tied);
    else this.#addField(member as FieldPath, tied);
  }

  #addMethod(method: MethodPath, tied: boolean): void {
    const source = this.#source;
    const { kind, static: isStatic, async, generator, body } = method.node;
    const name = this.#nameOf(method);
    const slot = kind === 'get' || kind === 'set' ? kind : 'value';
    const id = `the ${isStatic ? 'static ' : ''}${slot === 'value' ? 'method' : `${slot}ter`} ${this.#owner}.${name}`;
    const decorators = this.#sortDecorators(method);
    for (const { expression } of decorators) source.wrap(expression, `(${HOT}.first ? `, ` : ${HOT}.skip)`);
    const expressions = decorators.map(({ expression }) => expression);

    const hasRun = RUNS_ONCE.test(name) || (HEARS_OF_CHANGES.test(name) && method.node.params.length > 0);
    if (tied || hasRun || decorators.some((each) => KEEPS_RESULT.test(each.name))) {
      const pieces = [...method.get('params'), method.get('body'), ...expressions];
      return source.part(
        kind === 'constructor' ? `the constructor of ${this.#owner}` : id,
        true,
        id,
        ...pieces,
      );
    }
    // `@mediaQuery` on the class wraps that one.
    const wrapped = this.#sealed || decorators.length > 0 || name === 'shouldUpdate';
    // The first function stays in place, so calls still go through its parameters.
    if (wrapped || LOOKED_FOR.test(name)) {
      const signature = wrapped ? [`${async} ${generator}`, ...method.get('params')] : [];
      source.part(`the declaration of ${this.#owner}.${name}`, true, id, ...signature, ...expressions);
    }
    source.part(id, false, method);
    const newer = `${HOT}.newer(${quote(id)})`;
    source.edits.appendLeft(
      body.start! + 1,
      ` ${HOT}.ran(${quote(id)}, this); if (${newer}) return ${generator ? 'yield* ' : ''}${newer}.apply(this, arguments);`,
    );
    const restarts = decorators.some((each) => each.name === 'whileConnected');
    const repeatedBy = RENDERS.test(name) ? 'render' : restarts ? 'restart' : undefined;
    this.#list(this.#keyOf(method), { id, name, slot, isStatic, wrapped, repeatedBy });
  }

  #addField(field: FieldPath, tied: boolean): void {
    const source = this.#source;
    const { static: isStatic, declare } = field.node;
    const name = this.#nameOf(field);
    const decorators = this.#sortDecorators(field);
    if (declare && !decorators.length) return;
    const kind = decorators.some((each) => each.name === 'prop') ? 'prop' : 'field';
    const id = `the ${isStatic ? 'static ' : ''}${kind} ${this.#owner}.${name}`;
    const value = field.get('value') as Path;
    source.part(id, true, ...decorators.map(({ expression }) => expression));

    if (value.isArrowFunctionExpression() && !isStatic && !tied && kind === 'field') {
      // Each element has its own function. It calls a method, which can be changed for all of them.
      const body = `the function ${this.#owner}.${name}`;
      const key = privateKey(this.#owner, `${name}()`);
      const { params, extra, start } = value.node;
      const optional = params.findIndex(({ type }) => type === 'AssignmentPattern' || type === 'RestElement');
      const relay = `${HOT}.relay(this, ${quote(body)}, ${key}, ${quote(name)}, ${optional < 0 ? params.length : optional})`;
      source.part(body, false, value);
      source.edits.appendLeft((extra?.parenStart as number) ?? start, `${relay}; [${key}]() { return `);
      source.edits.appendLeft(field.node.end!, ' }');
      this.#list(key, { id: body, name, slot: 'value', isStatic: false, wrapped: false });
    } else if (value.node) {
      source.part(id, true, value);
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
      source.part(partsOf(this.#owner).handlers, false, `${name}:`, ...pieces);
      this.handlers.push(name);
    }
    return all.filter((each) => each.name !== 'uiEvent');
  }

  /** `key` is code. */
  #list(key: string, method: Omit<Method, 'key'>): void {
    this.methods.push(`{ key: ${key}, ...${quote(method)} }`);
  }

  #nameOf(member: Path): string {
    const { key, computed } = (member as FieldPath).node;
    const text = this.#source.textOf({ node: key });
    return key.type === 'StringLiteral' ? key.value : computed ? `[${text}]` : text;
  }

  #keyOf(member: MethodPath): string {
    const { key, computed } = member.node;
    const name = this.#nameOf(member);
    if (member.get('key').isPrivateName()) return privateKey(this.#owner, name);
    return computed ? this.#source.textOf({ node: key }) : quote(name);
  }
}
