import {
  areSame,
  contentOf,
  fill,
  holdsDefaultText,
  isPristine,
  markAsSet,
  resetAlone,
  snapshotOf,
  wasEdited,
  wasSet,
  type Content,
} from './content.js';
import { isBox, isFileInput, isSelect, isTyped, type Control } from './control.js';
import type { FieldHost } from './fields.js';
import { isRendered } from './inside.js';
import { impose, isLent, lentText } from './lend.js';

/** What keeps a field's value: `FieldValue`, or `GroupValue` for radio buttons. */
export interface ValueHolder {
  readonly isGroup: boolean;
  readonly control: Control | undefined;
  readonly controls: readonly Control[];
  readonly text: string;
  /** What the field holds, unless that is its default. */
  readonly entered: Content | undefined;
  set(value: string): void;
  /** Takes what the field held before Back, unless the person has been quicker. */
  restore(content: Content): void;
  reset(): void;
  noteEdit(editor: 'person' | 'script'): void;
  /** For each write to the element's `value` attribute. */
  noteDefault(previous: string | null): void;
  /** Changes to other wrapped fields, or to none. `isNew` says that a render has only just made them. */
  changeControls(controls: readonly Control[], isNew: boolean): void;
  /** Catches up with the wrapped fields, and gives them what is due to them. */
  refresh(hasJustRendered: boolean): void;
}

/**
 * A field's value. While the element wraps a native field, the value lives there and is read from there.
 * This class adds what that field cannot know: the element's `value` attribute, and content that came too early.
 */
export class FieldValue implements ValueHolder {
  readonly isGroup = false;
  readonly #host: FieldHost;
  #control?: Control;
  #isRendered = false;
  /** What was set or restored, for as long as a field, an option or a render that it needs may be yet to come. */
  #waiting?: Content;
  /** Who has changed the wrapped field since the last reset. Until someone does, it follows the `value` attribute. */
  #editor?: 'person' | 'script';
  /** Whether nothing has written to the wrapped field since it was rendered or reset. */
  #isUntouched = false;
  /** The wrapped field as it was last seen, to notice the changes that nothing announces. */
  #seen: { snapshot: unknown[]; options: Element[] } = { snapshot: [], options: [] };
  /** The `value` attribute as the wrapped field last got it. */
  #passedDefault: string | null = null;

  constructor(host: FieldHost) {
    this.#host = host;
  }

  get control(): Control | undefined {
    return this.#control;
  }

  get controls(): readonly Control[] {
    return this.#control ? [this.#control] : [];
  }

  get text(): string {
    return this.#control?.value ?? this.#waiting?.value ?? this.#host.defaultValue;
  }

  get entered(): Content | undefined {
    if (this.#waiting) return this.#waiting;
    return this.#control && this.#editor ? contentOf(this.#control) : undefined;
  }

  set(value: string): void {
    const control = this.#control;
    if (control && isBox(control)) {
      // A box's value is its attribute, and not something that is entered or reset.
      control.value = value;
      return;
    }
    // A script can only clear a file field.
    if (control && !(value && isFileInput(control))) control.value = value;
    this.noteEdit('script');
    this.#waiting = { value };
  }

  restore(content: Content): void {
    if (this.#editor !== 'person') this.#waiting = content;
  }

  reset(): void {
    const control = this.#control;
    if (control && this.#needsReset(control)) resetAlone(control);
    if (control?.localName === 'textarea') this.#undoEdit(control);
    this.#isUntouched = true;
    this.#forget();
    this.#rememberContent();
  }

  noteEdit(editor: 'person' | 'script'): void {
    this.#editor = editor;
    this.#isUntouched = false;
    this.#waiting = undefined;
    this.#rememberContent();
  }

  noteDefault(previous: string | null): void {
    // An upgrade reports the attributes that were there before, which a clone's field has had already.
    const isKnown = previous === null && this.#passedDefault === this.#host.getAttribute('value');
    if (!this.#control || isKnown) return;
    this.#noticeChanges(this.#control);
    this.#passDefault(this.#control);
    this.#rememberContent();
  }

  changeControls([control]: readonly Control[], isNew: boolean): void {
    // If the element's template has replaced the field, its content passes to the new one. If the page has, the content
    // is lost.
    if (this.#control) this.#waiting = this.#isRendered ? this.entered : undefined;
    this.#control = control;
    this.#isUntouched = isNew;
    // A clone comes with the attribute.
    this.#passedDefault = control ? lentText(control, 'value') : null;
    this.#editor = control && !isNew ? this.#earlierEditorOf(control) : undefined;
    if (control && this.#passedDefault !== this.#host.getAttribute('value')) this.#passDefault(control);
    this.#rememberContent();
  }

  refresh(hasJustRendered: boolean): void {
    const control = this.#control;
    if (!control) return;
    this.#isRendered = isRendered(this.#host, control);
    this.#noticeChanges(control);
    const wasMorphed = this.#passedDefault !== null && !isLent(control, 'value');
    if (wasMorphed) {
      // A morph has reset the field to the server's markup, which has the default on the element's `value` and not on
      // the field.
      if (isPristine(control)) this.#forget();
      this.#passDefault(control);
    }
    if (!this.#editor) this.#showDefault(control);
    if (this.#waiting && fill(control, this.#waiting)) {
      if (!this.#editor) markAsSet(control);
      this.#editor ??= 'script';
      this.#isUntouched = false;
      // The content is kept until no render is pending, because a render may raise a limit such as `max` that has cut
      // it short.
      if (hasJustRendered || !this.#host.isUpdatePending) this.#waiting = undefined;
    }
    this.#rememberContent();
  }

  /** Who changed a field before the element had it. */
  #earlierEditorOf(control: Control): 'person' | 'script' | undefined {
    // The person may have used a server's markup before the class arrived.
    if (wasEdited(control) && !this.#showsDefault(control)) return 'person';
    // A clone may have been set to its default. A field that is yet to get the element's default takes it all the same.
    const hasDefault = this.#passedDefault === this.#host.getAttribute('value');
    return hasDefault && wasSet(control) ? 'script' : undefined;
  }

  #needsReset(control: Control): boolean {
    // A child that is in the form has just been reset by it.
    if (control.form) return !holdsDefaultText(control) && !isPristine(control);
    // Only a form can reset a field, which is too much work for one that has nothing to forget.
    const hasNothingToForget = this.#isUntouched && holdsDefaultText(control);
    return !hasNothingToForget || control.matches(':user-valid, :user-invalid');
  }

  /** A reset that changes a text area's text leaves the caret at the end, as setting a value does. */
  #undoEdit(area: Control): void {
    const value = this.#passedDefault;
    if (value !== null && !areSame(this.#seen.snapshot, [value])) fill(area, { value });
  }

  #forget(): void {
    this.#waiting = undefined;
    this.#editor = undefined;
  }

  #rememberContent(): void {
    const control = this.#control;
    if (!control) return;
    this.#seen = { snapshot: snapshotOf(control), options: isSelect(control) ? [...control.options] : [] };
  }

  /** Tells a silent edit, such as `option.selected = true`, from a field that has only followed its markup. */
  #noticeChanges(control: Control): void {
    if (areSame(snapshotOf(control), this.#seen.snapshot)) return;
    this.#isUntouched = false;
    if (isSelect(control)) return this.#noticeChoice(control);
    if (wasEdited(control)) return this.noteEdit('script');
    // A new limit can move a slider to its default, which does not undo an edit.
    const isSetSlider = control.type === 'range' && wasSet(control);
    if (!isSetSlider) this.#editor = undefined;
  }

  /** When options come or go, the browser makes a choice of its own. */
  #noticeChoice(list: HTMLSelectElement): void {
    const options = [...list.options];
    const before = this.#seen;
    const hasLostItsChoice = !options.some((option) => before.snapshot.includes(option));
    const isByBrowser = !areSame(options, before.options) && (hasLostItsChoice || isPristine(list));
    if (!isByBrowser) return this.noteEdit('script');
    const defaultOption = options.find((option) => option.value === this.#passedDefault);
    if (defaultOption && !before.options.includes(defaultOption)) this.#editor = undefined;
  }

  #passDefault(control: Control): void {
    const text = this.#host.getAttribute('value');
    const replacesAnother = this.#passedDefault !== null && this.#passedDefault !== text;
    this.#passedDefault = text;
    // Setting a box's `value` writes its attribute. The lent text is put back first, or the loan would take that for
    // the author's.
    const lent = lentText(control, 'value');
    if (lent !== null) control.setAttribute('value', lent);
    impose(this.#host, control, 'value', text);
    if (this.#editor) return;
    // Until a reset, WebKit compares an edit with the default that the field was made with, and may fire no `change`.
    const needsBaseline = text !== null && isTyped(control);
    if (needsBaseline || (replacesAnother && !isPristine(control))) resetAlone(control);
  }

  /** A clone has the value that its original was given, which for an `<input>` is in an attribute. */
  #showsDefault(control: Control): boolean {
    return control.localName !== 'input' && control.value === this.#host.getAttribute('value');
  }

  /** An `<input>` follows its lent attribute, unless a binding has set its value. The other kinds have none. */
  #showDefault(control: Control): void {
    if (this.#passedDefault === null || isBox(control)) return;
    const value = control.localName === 'input' ? (control.getAttribute('value') ?? '') : this.#passedDefault;
    if (control.value === value && !isSelect(control)) return;
    // An `<input>` may have trimmed or rounded its default. Setting that again would look like an edit in a clone.
    if (control.localName === 'input' && isPristine(control)) return;
    fill(control, { value, selected: [value] });
    this.#isUntouched = false;
    // Setting a value puts the caret at the end, where a default leaves it at the start.
    if (control.localName === 'textarea') (control as HTMLTextAreaElement).setSelectionRange(0, 0);
  }
}
