import type * as ts from 'typescript';
import type { Facts } from './facts.js';
import { argumentsOf, commentOf, descendantsOf, nameOf, textOf, type Compiler } from './syntax.js';

/** Events, and the names of the types that list more. */
export type EventList = Pick<Facts, 'events' | 'eventTypes'>;

/** The sides of an intersection, or an interface and those that it extends. */
function partsOfType(ts: Compiler, node: ts.Node): readonly ts.Node[] {
  if (ts.isIntersectionTypeNode(node)) return node.types;
  if (ts.isInterfaceDeclaration(node)) return [node, ...(node.heritageClauses?.[0]?.types ?? [])];
  return [node];
}

/** Reads a type literal, an interface, a type's name, or an intersection of those. */
function readType(ts: Compiler, node: ts.Node | undefined): Required<EventList> {
  const parts = node ? partsOfType(ts, node) : [];
  const members = parts.flatMap((part) =>
    ts.isTypeLiteralNode(part) || ts.isInterfaceDeclaration(part) ? [...part.members] : [],
  );
  return {
    events: members.filter(ts.isPropertySignature).map((member) => ({
      name: nameOf(member.name),
      detail: member.type?.getText(),
      description: commentOf(ts, member),
    })),
    eventTypes: parts.flatMap((part) =>
      ts.isTypeReferenceNode(part) || ts.isExpressionWithTypeArguments(part) ? part.getText() : [],
    ),
  };
}

/** The events that a class lists in `$emits`, and those that it passes to `this.emit`. */
export function readEvents(ts: Compiler, node: ts.ClassLikeDeclaration): EventList {
  const declared = node.members
    .filter(ts.isPropertyDeclaration)
    .find(({ name }) => nameOf(name) === '$emits');
  const { events, eventTypes } = readType(ts, declared?.type);
  const emitted = descendantsOf(ts, node).flatMap(
    (call) => textOf(ts, argumentsOf(ts, call, 'this.emit')?.[0]) ?? [],
  );
  return { events: [...events, ...emitted.map((name) => ({ name }))], eventTypes };
}

/** Reads any interface or type alias as a list of events, in case some `$emits` names it. */
export function readEventType(ts: Compiler, node: ts.Node): (EventList & { name: string }) | undefined {
  if (ts.isInterfaceDeclaration(node)) return { name: node.name.text, ...readType(ts, node) };
  return ts.isTypeAliasDeclaration(node) ? { name: node.name.text, ...readType(ts, node.type) } : undefined;
}
