import { css, html, nothing, prop, Revealable, uiElement, uiEvent } from 'lamella';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { startedOn } from '../shared/animations.js';
import { Box } from '../shared/box.js';
import { windowOf } from '../shared/dom.js';
import { Place } from './keep-place.js';

function prefersStillness(element: Element): boolean {
  return !windowOf(element)?.matchMedia?.('(prefers-reduced-motion: no-preference)').matches;
}

/**
 * Shows its children while the state `StateContainer-<id>` is entered. Containers that share a
 * `state-group` make tabs, accordions and slides.
 *
 * @example
 * ```html
 * <button commandfor="answer" command="--toggle">Why?</button>
 * <lm-state-container id="answer" duration="200ms">Because.</lm-state-container>
 * ```
 *
 * @tagname lm-state-container
 * @attr {boolean} entered - Whether it is shown.
 * @slot - The children.
 * @attr {boolean} leaving - Set by the element while it fades out.
 * @fires beforeenter - Before it is shown. Cancelable.
 * @fires enter - When it starts to fade in.
 * @fires beforeexit - Before it is hidden. Cancelable.
 * @fires exit - When it starts to fade out.
 * @fires afterexit - When it has faded out.
 */
export class StateContainer extends Box.with(Revealable) {
  /** `'StateContainer'`, the first part of its states' names. */
  static stateLabel = 'StateContainer';
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = [
    Box.styles,
    css`
      /* With a height it is a stage for positioned children. Otherwise its level must not lift it over the page. */
      :host([height]:not([top], [left])) {
        position: relative;
      }
      :host(:not([entered], [leaving])) {
        display: none !important;
      }
      /* The browser searches only what has a box. So the slot has one, out of the flow, and the host has none. */
      @supports (content-visibility: hidden) {
        :host(:not([entered], [leaving], [hidden])) {
          display: contents !important;
          /* Keeps a role or a tabindex on the host out of reach. */
          visibility: hidden !important;
          animation: none !important;
          transition: none !important;
        }
        :host(:not([entered], [leaving]))::before,
        :host(:not([entered], [leaving]))::after {
          display: none !important;
        }
        :host(:not([entered], [leaving])) slot {
          display: block;
          position: absolute;
          content-visibility: hidden;
          visibility: visible;
          /* Scripts that measure the content find it as empty as under display: none. */
          scale: 0;
        }
      }
      /* Nothing transitions here. The browser only works out the time, from any unit, calc() or var(). */
      slot {
        transition-property: none;
      }
      @media (prefers-reduced-motion: no-preference) {
        slot {
          transition-duration: var(--duration);
        }
      }
    `,
  ];
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'State container',
    componentCategory: 'States',
    componentDescription: 'Content that is shown while its state is entered.',
    nestedComponents: ['*'],
    sortable: true,
  };

  /** The length of the fade. A bare number is milliseconds. */
  @prop({
    fieldType: 'Number',
    propertyGroup: 'transition',
    min: 0,
    step: 50,
    cssProperty: 'transition-duration',
  })
  accessor duration = '300ms';

  @uiElement('slot') private accessor lmSlot!: HTMLSlotElement | null;

  #fade: Animation | undefined;
  #startsEntered = false;
  /** Where the button was that last asked for it. */
  #pressed: Place | undefined;

  connectedCallback(): void {
    this.#startsEntered = this.entered && !this.hasUpdated;
    super.connectedCallback();
    // A copy that was taken in mid-fade has the attribute, and no fade to end it.
    if (!this.#fade) this.removeAttribute('leaving');
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#fade && !this.entered) this.#fadeTo('out', 0);
  }

  enter(detail?: { reason?: string }): void {
    if (!this.#startsEntered && !this.#fade) this.#restartContent();
    this.addLevel();
    // A container that is entered from the start does not fade in.
    this.#fadeTo('in', this.#startsEntered ? 0 : this.#milliseconds());
    this.#startsEntered = false;
    if (detail?.reason === 'command') this.#pressed?.keepAbove(this);
    this.#pressed = undefined;
  }

  exit({ reason }: { reason?: string }): void {
    // This is set before any style is read, or the browser would see it hidden and restart what plays inside.
    this.toggleAttribute('leaving', true);
    // A container in the flow skips its fade when the next of its group enters. With both shown, the page would jump.
    const makesRoom = reason === 'group' && !/absolute|fixed/.test(getComputedStyle(this).position);
    const time = makesRoom ? 0 : this.#milliseconds();
    // With no fade of its own, it stays for the page's exit animation.
    const waitsForPage = time === 0 && !makesRoom;
    const visibleFor = waitsForPage ? Math.max(0, ...startedOn(this).map(({ endTime }) => endTime)) : time;
    this.removeLevel(visibleFor);
    this.#fadeTo('out', visibleFor, time > 0);
  }

  protected render(): TemplateResult {
    // It is inert only while it fades out, because find-in-page skips inert content.
    const closed = !this.entered && !this.#fade;
    return html`<slot ?inert=${!this.entered && !closed} hidden=${closed ? 'until-found' : nothing}></slot>`;
  }

  @uiEvent('this', 'command')
  private lmNotePress(event: Event): void {
    const { source } = event as { source?: Element | null };
    const mayCloseAnother = !this.entered && !!this.stateGroup;
    this.#pressed = source && mayCloseAnother ? new Place(source) : undefined;
  }

  /** In content that is hidden meanwhile, the fade would never end by itself. */
  @uiEvent('this', 'afterexit')
  private lmEndFade(): void {
    if (!this.#fade || this.entered) return;
    this.#fadeTo('out', 0);
    this.removeLevel();
  }

  /** Gives the content `display: none` for a moment, so that its animations start again and its transitions do not run. */
  #restartContent(): void {
    if (this.hidden) return;
    this.hidden = true;
    this.checkVisibility();
    this.hidden = false;
  }

  #milliseconds(): number {
    if (!this.isConnected) return 0;
    // This shows the content at once, and brings a duration that was set a moment ago to the style.
    this.performUpdate();
    const [, amount, unit] = /^\s*(\d*\.?\d+)(m?s)?\s*$/i.exec(String(this.duration)) ?? [];
    // Reading a style makes the browser work out all that has changed, once for each container. A plain time needs none.
    if (amount && !prefersStillness(this)) return Number(amount) * (unit?.toLowerCase() === 's' ? 1000 : 1);
    if (amount) return 0;
    const slot = this.lmSlot;
    return (slot && parseFloat(getComputedStyle(slot).transitionDuration) * 1000) || 0;
  }

  #fadeTo(way: 'in' | 'out', duration: number, fades = true): void {
    // A fade that is cut short turns round where it is.
    const shown = this.#fade?.effect?.getComputedTiming().progress;
    this.#fade?.cancel();
    this.#fade = undefined;
    this.toggleAttribute('leaving', way === 'out' && duration > 0);
    this.requestUpdate();
    if (duration === 0) return;

    const direction = way === 'in' ? 'normal' : 'reverse';
    const frames = fades ? [{ opacity: 0, offset: 0 }] : [];
    const fade = this.animate(frames, { duration, direction, fill: 'forwards' });
    if (typeof shown === 'number') fade.currentTime = duration * (way === 'in' ? shown : 1 - shown);
    const end = (): void => {
      if (this.#fade === fade) this.#fadeTo(way, 0);
    };
    fade.onfinish = end;
    fade.oncancel = end;
    this.#fade = fade;
  }
}
