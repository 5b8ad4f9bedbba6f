// How the listeners that a whole page shares find the buttons.
import type { ReactiveElement } from 'lit';
import type { ButtonControlApi } from './api.js';

/** An element that has the mixin. */
export type ButtonHost = ReactiveElement & ButtonControlApi;

/** What those listeners need of a button. */
export interface FormButton {
  readonly host: ButtonHost;
  /** The native button that the element wraps. */
  readonly control: HTMLButtonElement | undefined;
  /** That button, if it is among the element's children and so in the form itself. */
  readonly child: HTMLButtonElement | undefined;
  /** Brings the native buttons up to date with the element. */
  refresh(): void;
  /** The native button that stands for the element in its form. It is made if there is none. */
  submitter(): HTMLButtonElement;
}

export const buttonByHost: WeakMap<EventTarget, FormButton> = new WeakMap();

/** The attributes that say how a button submits its form. */
export const SUBMIT_ATTRIBUTES: readonly string[] = [
  'name',
  'value',
  'form',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
];
