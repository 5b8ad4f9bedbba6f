import type { LitElement } from 'lit';

type Tags = HTMLElementTagNameMap;

/** The tags in `HTMLElementTagNameMap` whose class is built on Lamella. */
export type LamellaTag = {
  [Tag in keyof Tags]: Tags[Tag] extends { waitForInitialization: unknown } | { enterState: unknown }
    ? Tag
    : never;
}[keyof Tags];

type Internal = keyof LitElement | 'state' | 'props' | 'ui' | 'signal' | 'logger' | 'stateName' | '$emits';

/** Markup names the form of a field or a button by its id. */
type FormId<Host> = Host extends { formDisabledCallback: unknown } ? string : never;

/** What markup may set on an element: the members that its class adds, methods aside. */
export type MarkupProps<Host> = {
  [Key in Exclude<keyof Host, Internal> as Host[Key] extends (...args: never[]) => unknown ? never : Key]?:
    Host[Key] | (Key extends 'form' ? FormId<Host> : never) | undefined;
};

/** The names of the events of a state. */
export type StateEventName = 'beforeenter' | 'enter' | 'beforeexit' | 'exit' | 'afterexit';

/** The events that the element declares, each with its detail. */
export type EventsOf<Host> = Host extends { $emits: infer Events } ? Events : unknown;
