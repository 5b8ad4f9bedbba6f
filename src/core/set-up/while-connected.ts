import type { DecoratorArguments } from '../../classes/protocols.js';
import { endOnAbort } from '../../shared/cut-off.js';
import { watchFrame } from '../../shared/frame.js';
import { invoke, resolve } from '../../shared/guard.js';
import { obtain } from '../../shared/obtain.js';
import { offerRebind } from '../hot/rebind.js';
import { tableOf } from '../kernel/blueprint.js';
import { addCheck, checkMethods } from '../kernel/checks.js';
import { declareMember, memberFor, type HandlerDecorator } from '../kernel/decorators.js';
import type { Blueprint, Feature, Host } from '../kernel/host.js';

/** The methods run while an element is both set up and active. */
interface Run {
  ready?: boolean;
  active?: boolean;
  abort?: AbortController;
}

const runs = new WeakMap<Host, Run>();

function start(host: Host, name: string, signal: AbortSignal): void {
  const result = (resolve(host, name) as ((signal: AbortSignal) => unknown) | undefined)?.call(host, signal);
  endOnAbort(result, signal, (end) => invoke(host, end, []));
}

const WhileConnected: Feature<true> = (methods) => {
  function follow(host: Host, change: Run): void {
    const run = obtain(runs, host, () => ({}));
    Object.assign(run, change);
    run.abort?.abort();
    if (!run.ready || !run.active) return;
    run.abort = new AbortController();
    const { signal } = run.abort;
    // On a bare Lit class, nothing else notices that the element's frame has gone.
    const stopWatchingFrame = watchFrame(host, () => follow(host, { active: false }));
    if (stopWatchingFrame) signal.addEventListener('abort', stopWatchingFrame);
    // One of them may take the element out of the page.
    for (const name of methods.keys()) if (!signal.aborted) invoke(host, start, [host, name, signal]);
  }
  return {
    ready: (host) => follow(host, { ready: true }),
    activate: (host, active) => follow(host, { active }),
  };
};

/** Has the method `name` called each time that an element is in the page. */
export function addWhileConnected(blueprint: Blueprint, name: string): void {
  tableOf(blueprint, WhileConnected).set(name, true);
  addCheck(blueprint, `whileConnected ${name}`, (host) => checkMethods(host, [name]));
}

/** `@whileConnected`, bare or called. */
export interface WhileConnectedDecorator extends HandlerDecorator {
  (): HandlerDecorator;
}

function decorate(...args: DecoratorArguments): void {
  DEV: offerRebind();
  declareMember(memberFor('whileConnected', ['method', 'field'], args), addWhileConnected);
}

/**
 * Calls the method after set-up, and again after each move or return. Its `AbortSignal` aborts when the
 * element leaves or moves, and a function that it returns is called then too.
 *
 * @example
 * ```ts
 * import { Component, html, tag, whileConnected } from 'lamella';
 *
 * @tag('wall-clock')
 * export class WallClock extends Component {
 *   @whileConnected
 *   tick() {
 *     const timer = setInterval(() => this.requestUpdate(), 1000);
 *     return () => clearInterval(timer);
 *   }
 *
 *   render() {
 *     return html`${new Date().toLocaleTimeString()}`;
 *   }
 * }
 * ```
 */
export const whileConnected = ((...args: DecoratorArguments) =>
  args.length > 0 ? decorate(...args) : decorate) as WhileConnectedDecorator;
