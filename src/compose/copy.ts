import { methodDescriptor } from '../classes/binding.js';
import { nameOf } from '../classes/members.js';
import { isObject } from '../shared/is-object.js';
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

const copied = new WeakMap<object, Map<PropertyKey, Member>>();

function isSame(a: Member, b?: Member): boolean {
  return (
    !!b &&
    (['value', 'get', 'set'] as const).every((part) => Object.is(a.descriptor[part], b.descriptor[part]))
  );
}

/**
 * The one mechanism behind traits, talents, `mixin`, partial classes and `mergeClasses`. Every claim is
 * decided before anything is written, so a refusal leaves the target as it was.
 */
export function copyMembers(
  action: string,
  target: object,
  sources: readonly unknown[],
  rule: Rule,
  isOneObject = false,
): void {
  const isClass = typeof target === 'function' && !!target.prototype;
  const isFit = isOneObject ? isObject(target) : isClass;
  if (!isFit) {
    throw new TypeError(
      `${action} needs ${isOneObject ? 'an object' : 'a class'} to copy onto, but got ${toText(target)}.`,
    );
  }
  const label = `${action} on ${nameOf(target)}`;
  const members = sources.flatMap((source, index) => membersOf(source, `source ${index + 1}`, label));
  const sides: [object, boolean][] = isOneObject
    ? [[target, false]]
    : [
        [(target as { prototype: object }).prototype, false],
        [target, true],
      ];

  const writes = sides.flatMap(([holder, isStatic]) =>
    claimsOn(
      holder,
      members.filter((member) => member.isStatic === isStatic),
      label,
    ).flatMap((claim) => {
      const member = rule(claim);
      if (!member) return [];
      const isWritable =
        Object.getOwnPropertyDescriptor(holder, claim.key)?.configurable ?? Object.isExtensible(holder);
      if (!isWritable) {
        throw new TypeError(
          `${label}: ${String(claim.key)} cannot be written. Compose before you freeze or seal.`,
        );
      }
      return [{ holder, member, descriptor: toInstall(member, isOneObject) }];
    }),
  );

  for (const { holder, member, descriptor } of writes) {
    Object.defineProperty(holder, member.key, descriptor);
    obtain(copied, holder, () => new Map()).set(member.key, member);
  }
}

function claimsOn(holder: object, members: Member[], label: string): Claim[] {
  const claims = new Map<PropertyKey, Claim>();
  for (const member of members) {
    // What a source and the target inherit from one ancestor is not the source's to give.
    if (member.holder === holder || Object.prototype.isPrototypeOf.call(member.holder ?? {}, holder))
      continue;
    // With Lit's bookkeeping for another class, the target would lose its own reactive properties.
    if (member.isStatic && member.key === 'elementProperties') {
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

function toInstall({ key, isStatic, descriptor }: Member, isOneObject: boolean): PropertyDescriptor {
  const { value } = descriptor;
  // Methods and accessors are hidden from `for…in`, as a class's are, whatever they were in their source.
  if (typeof value === 'function') return { ...methodDescriptor(value, key), enumerable: false };
  if (!('value' in descriptor)) return { ...descriptor, enumerable: false, configurable: true };
  if (!isStatic && !isOneObject && isContainer(value)) return defaultDescriptor(key, value);
  return {
    ...descriptor,
    value: isOneObject ? copyDefault(value) : value,
    enumerable: isStatic,
    configurable: true,
  };
}
