import { createHash } from 'node:crypto';
import type babel from '@babel/core';
import MagicString from 'magic-string';

/** A node with its surroundings. */
export type Path<Node = babel.types.Node> = babel.NodePath<Node>;

/** The variable that holds the module's `Version`. */
export const HOT = '__lamella';

/** As a literal in code. */
export const quote = JSON.stringify;

/**
 * A top-level value lives in a box, `{ value }`, which later runs of the module share while its code is unchanged.
 * This starts the code that gives the earlier box, or else makes a new one. End it with `})`.
 */
export const boxOf = (id: string): string => `${HOT}.kept(${quote(id)}) ?? ${HOT}.keep(${quote(id)}, {`;

/** Whether the node is gone once the types are. */
export const isType = (path: Path): boolean =>
  path.isTSType() ||
  path.isTSInterfaceDeclaration() ||
  path.isTSTypeAliasDeclaration() ||
  path.isTSDeclareMethod() ||
  path.isTSDeclareFunction() ||
  path.isTSIndexSignature() ||
  !!(path.node as { declare?: boolean }).declare;

/** The places in `root` that read or assign a name of the module's top level. */
export function usesIn(root: Path): Path<babel.types.Identifier>[] {
  const uses: Path<babel.types.Identifier>[] = [];
  function note(path: Path): void {
    if (!path.isIdentifier() && !path.isJSXIdentifier()) return;
    const use = path as Path<babel.types.Identifier>;
    const binding = use.scope.getBinding(use.node.name);
    if (binding && (!binding.scope.path.isProgram() || binding.identifier === use.node)) return;
    const isAssigned = binding?.constantViolations.some((change) =>
      change.getBindingIdentifiers(true)[use.node.name]?.includes(use.node),
    );
    if (isAssigned || path.isReferencedIdentifier()) uses.push(use);
  }
  note(root);
  root.traverse({ enter: (path) => (isType(path) ? path.skip() : note(path)) });
  return uses;
}

/** The members that `root` may call: those that it reads from `this` or a variable, and those that its strings name. */
function membersIn(root: Path): string[] {
  const names: string[] = [];
  root.traverse({
    CallExpression(path) {
      // A listener waits for its event, and is no part of the code that adds it.
      const { callee } = path.node;
      const called = callee.type === 'MemberExpression' ? callee.property : callee;
      if (called.type === 'Identifier' && /^(add|remove)EventListener$/.test(called.name)) path.skip();
    },
    StringLiteral({ node }) {
      if (/^[\w$]+$/.test(node.value)) names.push(node.value);
    },
    enter({ node }) {
      if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return;
      const { object, property, computed } = node;
      if (computed || object.type.endsWith('MemberExpression')) return;
      if (property.type === 'PrivateName') names.push(`#${property.id.name}`);
      if (property.type === 'Identifier') names.push(property.name);
    },
  });
  return names;
}

/** A module as it was written, the edits to it, and the parts that are compared from one save to the next. */
export class Source {
  readonly edits: MagicString;
  /** The name that each import has in the module that it comes from, and that module. */
  readonly imports = new Map<string, { name: string; from: string }>();
  /** What gives each top-level name its value. An element's class is not here: it stays the same class. */
  readonly declarations = new Map<string, Path>();

  readonly #code: string;
  readonly #parts = new Map<string, { pieces: (Path | string)[]; fixed: boolean }>();

  constructor(code: string) {
    this.#code = code;
    this.edits = new MagicString(code);
  }

  textOf({ node }: { node: babel.types.Node }): string {
    return this.#code.slice(node.start!, node.end!);
  }

  /** Puts text around a node, and around any that is there already. */
  wrap({ node }: { node: babel.types.Node }, before: string, after: string): void {
    this.edits.prependRight(node.start!, before).appendLeft(node.end!, after);
  }

  /** Puts an expression in place of a variable. */
  replace(use: Path<babel.types.Identifier>, expression: string): void {
    const { name, start } = use.node;
    const isShorthand = !!use.findParent(
      (parent) => parent.node.start === start && parent.isObjectProperty({ shorthand: true }),
    );
    const isConstructed = !!use.find((each) => each.key === 'callee' && each.parentPath!.isNewExpression());
    const text = isConstructed ? `(${expression})` : expression;
    this.edits.update(start!, start! + name.length, isShorthand ? `${name}: ${text}` : text);
  }

  /** Has an expression evaluated only if its part has changed. A function in it is still named after `key`. */
  keep(id: string, expression: Path, key = 'value'): void {
    this.wrap(expression, `(${boxOf(id)} ${key}: (`, `) })).${key}`);
  }

  /** Adds code to a part that has run for good, so that a change to it reloads the page. */
  fixedPart(id: string, ...pieces: (Path | string)[]): void {
    this.#addToPart(id, pieces, true);
  }

  /** Adds code to a part that a save can change in place. */
  updatablePart(id: string, ...pieces: (Path | string)[]): void {
    this.#addToPart(id, pieces, false);
  }

  #addToPart(id: string, pieces: (Path | string)[], fixed: boolean): void {
    const earlier = this.#parts.get(id);
    this.#parts.set(id, {
      pieces: [...(earlier?.pieces ?? []), ...pieces],
      fixed: fixed || !!earlier?.fixed,
    });
  }

  /** The code for the list of parts. */
  listParts(): string {
    const entries = [...this.#parts].map(([id, { pieces, fixed }]) => {
      const hash = createHash('sha256');
      const imports = new Set<string>();
      const members = new Set<string>();
      // A set's loop also visits what is added meanwhile.
      const reached = new Set(pieces);
      for (const piece of reached) {
        hash.update(quote(typeof piece === 'string' ? piece : this.textOf(piece)));
        const names = typeof piece === 'string' ? [piece] : usesIn(piece).map(({ node }) => node.name);
        if (typeof piece !== 'string') for (const name of membersIn(piece)) members.add(name);
        for (const name of names) {
          if (this.imports.has(name)) imports.add(name);
          else if (this.declarations.has(name)) reached.add(this.declarations.get(name)!);
        }
      }
      const fields = [
        `hash: "${hash.digest('hex').slice(0, 16)}"`,
        `imports: [${[...imports].map((name) => `() => ${name}`).join()}]`,
        `members: ${quote([...members])}`,
        `fixed: ${fixed}`,
      ];
      return `[${quote(id)}, { ${fields.join()} }]`;
    });
    return `[${entries.join()}]`;
  }
}
