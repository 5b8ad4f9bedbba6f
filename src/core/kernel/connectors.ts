import type { Feature, Host } from './host.js';

/** Starts something for an active element, and returns what ends it. */
export type Connector = (host: Host) => () => void;

const running = new WeakMap<Host, (() => void)[]>();

/** Runs the class's connectors while an element is active. */
export const Connectors: Feature<Connector> = (connectors) => ({
  activate(host, isOn): void {
    for (const stop of running.get(host) ?? []) stop();
    const stops = isOn ? [...connectors.values()].map((start) => start(host)) : [];
    running.set(host, stops);
  },
});
