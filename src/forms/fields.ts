// How the listeners that a whole page shares find the fields.
import type { ReactiveElement } from 'lit';
import { elementsOf, memberOf } from '../shared/dom.js';
import type { FormControlApi } from './api.js';
import type { Control } from './control.js';
import type { ResetTiming } from './reset.js';

/** An element that has the mixin. */
export type FieldHost = ReactiveElement & FormControlApi;

/** What those listeners need of a field. */
export interface FormField {
  readonly host: FieldHost;
  /** The wrapped field. In a radio group it is the chosen button, or else the first that can be chosen. */
  readonly control: Control | undefined;
  /** The wrapped field, or all the buttons of a radio group. */
  readonly controls: readonly Control[];
  readonly isGroup: boolean;
  /** The name that is lent to the buttons of a radio group. */
  readonly groupName: string;
  /** Whether the class's `validate()` has read the form's data, so that other fields decide what it says. */
  readonly readsForm: boolean;
  /** The name of the entry that holds the field's place in the form's data. */
  readonly placeholder: string;
  readonly resets: ResetTiming;
  /** `control`, once the changes and the render that it may be waiting for are done. */
  presentControl(): Control | undefined;
  /** Tells the browser the field's validity. */
  publish(): void;
  /** Brings the field up to date for a form that is about to read it. */
  prepare(): void;
  /** Notes that the person has changed the field, or tried to submit the form. */
  noteAttempt(): void;
}

export const fieldByHost: WeakMap<EventTarget, FormField> = new WeakMap();

/** The fields of the form that have the mixin. */
export function fieldsOf(form: HTMLFormElement): FormField[] {
  return elementsOf(form).flatMap((element) => fieldByHost.get(element) ?? []);
}

/** Where the events of the element's tree begin. */
export function topOf(element: Element): EventTarget {
  const root = memberOf(element, 'getRootNode').call(element);
  // Reading any property of a form makes the browser list its fields, in case one has that name.
  const page = memberOf(element, 'ownerDocument');
  return root === page ? (page.defaultView ?? root) : root;
}

/** Submits through the form's own method, which notes the attempt, unless a field hides that. */
export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement): void {
  const owner = typeof form.requestSubmit === 'function' ? form : HTMLFormElement.prototype;
  owner.requestSubmit.call(form, submitter);
}

/** Listens where the events of the element's tree begin, so as to come before the page. Returns a way to stop. */
export function listenAbove(element: Element, type: string, listener: (event: Event) => void): () => void {
  const top = topOf(element);
  // Outside the page the root may be a form, whose fields can hide its methods.
  const methods: EventTarget = top instanceof HTMLFormElement ? HTMLFormElement.prototype : top;
  methods.addEventListener.call(top, type, listener, true);
  return () => methods.removeEventListener.call(top, type, listener, true);
}

/** Runs `action` once the browser is done with the present key or click. */
export function afterInput(element: Element, action: () => void): void {
  const timer = setTimeout(finish);
  // Timers can wait behind the next key.
  const stops = ['keyup', 'keydown'].map((type) => listenAbove(element, type, finish));
  function finish(): void {
    clearTimeout(timer);
    for (const stop of stops) stop();
    action();
  }
}
