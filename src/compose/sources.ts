import { methodOf } from '../classes/binding.js';
import { chainOf, nameOf } from '../classes/members.js';
import { defaultOf } from './defaults.js';
import type { AbstractConstructor, Added, Constructor } from '../classes/constructors.js';

/** A member on its way from a source to a target. */
export interface Member {
  key: string | symbol;
  isStatic: boolean;
  /** Methods and defaults are plain values here, even when a getter stands for them on a prototype. */
  descriptor: PropertyDescriptor;
  /** What a message calls its source. */
  source: string;
  /** Where it was declared. An alias has none, since no target can have inherited it. */
  holder?: object;
}

declare const types: unique symbol;

/** A source with some members left out or renamed. */
export interface Trait<Members = unknown, Statics = unknown> {
  /** For the compiler only. */
  readonly [types]: [Members, Statics];
}

/** The instance members of a class, a trait or a plain object. */
export type MembersOf<Source> =
  Source extends Trait<infer Members>
    ? Members
    : Source extends AbstractConstructor<infer Instance>
      ? Instance
      : Source;

/** The static members of a class or a trait. */
export type StaticsOf<Source> =
  Source extends Trait<unknown, infer Statics>
    ? Statics
    : Source extends AbstractConstructor
      ? Added<Source, { prototype: unknown }>
      : unknown;

/** The members of several sources together: `interface Editor extends Combine<[typeof Saving, typeof Undo]> {}`. */
export type Combine<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? MembersOf<First> & Combine<Rest>
  : unknown;

/** The statics of several sources together. */
export type CombineStatics<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? StaticsOf<First> & CombineStatics<Rest>
  : unknown;

/** `Class` with the members of `Sources`. */
export type Copied<Class, Sources> = [Class] extends [unknown]
  ? Class & Constructor<Combine<Sources>> & CombineStatics<Sources>
  : never;

/** The members that each `Trait` stands for. */
export const adapted = new WeakMap<object, Member[]>();

const NEVER_COPIED: unknown[] = ['constructor', '__proto__'];
const PART_OF_A_CLASS: unknown[] = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** Whether a name must not be written to a target, because it would change what the target is. */
export function isForbidden(key: PropertyKey): boolean {
  return NEVER_COPIED.includes(key);
}

/** A descriptor in the form that `Member` holds. */
export function normalize(descriptor: PropertyDescriptor): PropertyDescriptor {
  const value = methodOf(descriptor) ?? defaultOf(descriptor);
  return value ? { value, writable: true } : descriptor;
}

/** The own and inherited members of a source. `place` names it in a message if it has no name. */
export function membersOf(source: unknown, place: string, action: string): Member[] {
  const isClass = typeof source === 'function' && source.prototype;
  if (!isClass && (typeof source !== 'object' || !source || Array.isArray(source))) {
    const got =
      typeof source === 'function'
        ? 'a function. Stack a mixin with applyMixins'
        : `${String(source)}. Check its import`;
    throw new TypeError(`${action}: ${place || 'the trait'} must be a class or an object, but is ${got}.`);
  }
  const members = adapted.get(source);
  if (members) return members.map((member) => ({ ...member, source: member.source || place }));
  if (!isClass) return read(source, false, place);
  return [...read(source.prototype, false, nameOf(source)), ...read(source, true, nameOf(source))];
}

function read(object: object, isStatic: boolean, source: string): Member[] {
  const members = new Map<PropertyKey, Member>();
  const metadata: unknown[] = [Symbol.metadata, Symbol.for('Symbol.metadata')];
  for (const holder of chainOf(object)) {
    for (const key of Reflect.ownKeys(holder)) {
      if (members.has(key) || isForbidden(key) || metadata.includes(key)) continue;
      if (isStatic && PART_OF_A_CLASS.includes(key)) continue;
      const descriptor = normalize(Object.getOwnPropertyDescriptor(holder, key)!);
      members.set(key, { key, isStatic, descriptor, source, holder });
    }
  }
  return [...members.values()];
}
