import { methodDescriptor } from '../classes/binding.js';
import { chainOf, nameOf } from '../classes/members.js';
import { isObject } from '../shared/is-object.js';
import { holdsLitProperties } from '../shared/lit-internals.js';
import { toText } from '../shared/messages.js';
import { obtain } from '../shared/obtain.js';
import { copyDefault, defaultDescriptor, isContainer } from './defaults.js';
import { membersOf, normalize, type Member } from './sources.js';

/** The different members that want one name. */
export interface Claim {
  key: string | symbol;
  /** The prototype, class or object that gets the member. */
  holder: object;
  /** What the target declared itself. */
  own?: Member;
  /** What an earlier composition copied onto the target. */
  earlier?: Member;
  incoming: Member[];
  /** Throws an error that names two of the members and how to part them. */
  refuse(members: Member[], fix: string): never;
}

/** Decides a claim with the member to install, or with nothing to leave the target's alone. */
export type Rule = (claim: Claim) => Member | undefined;

/** All the members that want the name, the one that the target has already first. */
export function rivalsOf({ own, earlier, incoming }: Claim): Member[] {
  const present = own ?? earlier;
  return present ? [present, ...incoming] : incoming;
}

const copied = new WeakMap<object, Map<PropertyKey, Member>>();

function isSame(a: Member, b?: Member): boolean {
  return (
    !!b &&
    (['value', 'get', 'set'] as const).every((part) => Object.is(a.descriptor[part], b.descriptor[part]))
  );
}

/** An object that gets members: a prototype, a class for its statics, or a single object. */
interface Receiver {
  holder: object;
  kind: 'prototype' | 'class' | 'object';
}

/** Copies the members of `sources` onto a class and its prototype. `action` names the caller in messages. */
export function copyToClass(action: string, Class: object, sources: readonly unknown[], rule: Rule): void {
  if (typeof Class !== 'function' || !Class.prototype) {
    throw new TypeError(`${action} needs a class to copy onto, but got ${toText(Class)}.`);
  }
  const receivers: Receiver[] = [
    { holder: Class.prototype, kind: 'prototype' },
    { holder: Class, kind: 'class' },
  ];
  copyMembers(`${action} on ${nameOf(Class)}`, receivers, sources, rule);
}

/** Copies the instance members of `sources` onto one object. */
export function copyToObject(action: string, target: object, sources: readonly unknown[], rule: Rule): void {
  if (!isObject(target)) {
    throw new TypeError(`${action} needs an object to copy onto, but got ${toText(target)}.`);
  }
  copyMembers(`${action} on ${nameOf(target)}`, [{ holder: target, kind: 'object' }], sources, rule);
}

function isWritable(holder: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(holder, key)?.configurable ?? Object.isExtensible(holder);
}

/**
 * The one mechanism behind traits, talents, `mixin`, partial classes and `mergeClasses`. Every claim is
 * decided before anything is written, so a refusal leaves the target as it was.
 */
function copyMembers(label: string, receivers: Receiver[], sources: readonly unknown[], rule: Rule): void {
  const members = sources.flatMap((source, index) => membersOf(source, `source ${index + 1}`, label));
  const writes: { holder: object; member: Member; descriptor: PropertyDescriptor }[] = [];

  for (const { holder, kind } of receivers) {
    const takesStatics = kind === 'class';
    const offered = members.filter((member) => member.isStatic === takesStatics);
    for (const claim of claimsOn(holder, offered, label)) {
      const member = rule(claim);
      if (!member) continue;
      if (!isWritable(holder, claim.key)) {
        throw new TypeError(
          `${label}: ${String(claim.key)} cannot be written. Compose before you freeze or seal.`,
        );
      }
      writes.push({ holder, member, descriptor: toInstall(member, kind) });
    }
  }

  for (const { holder, member, descriptor } of writes) {
    Object.defineProperty(holder, member.key, descriptor);
    obtain(copied, holder, () => new Map()).set(member.key, member);
  }
}

function claimsOn(holder: object, members: Member[], label: string): Claim[] {
  const claims = new Map<PropertyKey, Claim>();
  const chain = chainOf(holder);
  for (const member of members) {
    // A member that the source and the target inherit from the same ancestor is not copied.
    if (member.holder && chain.includes(member.holder)) continue;
    // With Lit's bookkeeping for another class, the target would lose its own reactive properties.
    if (member.isStatic && holdsLitProperties(member.key)) {
      throw new TypeError(
        `${label}: ${member.source} is a Lit element, whose props cannot be copied. Make it a mixin.`,
      );
    }
    const claim = claims.get(member.key) ?? newClaim(holder, member, label);
    if ([claim.own, claim.earlier, ...claim.incoming].some((other) => isSame(member, other))) continue;
    claim.incoming.push(member);
    claims.set(member.key, claim);
  }
  return [...claims.values()];
}

function newClaim(holder: object, { key, isStatic }: Member, label: string): Claim {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  const present = descriptor && { key, isStatic, descriptor: normalize(descriptor), source: nameOf(holder) };
  const record = copied.get(holder)?.get(key);
  const earlier = present && isSame(present, record) ? record : undefined;
  const refuse = ([first, second]: Member[], fix: string): never => {
    const name = `${isStatic ? 'static ' : ''}${String(key)}`;
    throw new TypeError(`${label}: ${first!.source} and ${second!.source} both have ${name}. ${fix}`);
  };
  return { key, holder, own: earlier ? undefined : present, earlier, incoming: [], refuse };
}

function toInstall({ key, descriptor }: Member, kind: Receiver['kind']): PropertyDescriptor {
  const { value } = descriptor;
  // Methods and accessors are hidden from `for…in`, as a class's are, whatever they were in their source.
  if (typeof value === 'function') return { ...methodDescriptor(value, key), enumerable: false };
  if (!('value' in descriptor)) return { ...descriptor, enumerable: false, configurable: true };
  if (kind === 'prototype' && isContainer(value)) return defaultDescriptor(key, value);
  return {
    ...descriptor,
    value: kind === 'object' ? copyDefault(value) : value,
    enumerable: kind === 'class',
    configurable: true,
  };
}
