import { resolve } from '../../shared/guard.js';
import { nameOf, report } from '../../shared/messages.js';
import { tableOf } from './blueprint.js';
import type { Blueprint, Feature, Host } from './host.js';

/** A test of a declaration that needs an instance. It returns what is wrong, if anything. */
export type Check = (host: Host) => string | undefined;

/** A sound class is checked once. A faulty one is reported for each element, which works as far as it can. */
const Checks: Feature<Check> = (checks) => {
  let isSound = false;
  return {
    check(host): Error | undefined {
      if (isSound) return undefined;
      const errors: Error[] = [];
      checks.forEach((check, member) => {
        const fault = check(host);
        if (fault) errors.push(new Error(`${nameOf(host)} ${member}: ${fault}`));
      });
      errors.forEach(report);
      isSound = errors.length === 0;
      return errors[0];
    },
  };
};

/** Has a member checked at the first connect, in place of an earlier check of the same. */
export function addCheck(blueprint: Blueprint, member: string, check: Check): void {
  tableOf(blueprint, Checks).set(member, check);
}

/** What is wrong with the first of `callbacks` that names no method of `host`. */
export function checkMethods(host: Element, callbacks: readonly unknown[]): string | undefined {
  const missing = callbacks.find((callback) => typeof resolve(host, callback) !== 'function');
  if (missing === undefined) return undefined;
  let fault = `there is no method "${String(missing)}".`;
  DEV: fault += ' Add it, or correct the name.';
  return fault;
}
