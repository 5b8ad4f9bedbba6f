// What is in a native field: its text, its tick, its chosen options or its files.
import { isBox, isFileInput, isSelect, isTyped, type Control } from './control.js';
import { listenAbove } from './fields.js';

/** What a field holds, in a form that can be stored, or given to another field. */
export interface Content {
  value?: string;
  checked?: boolean;
  /** The values of the chosen options. */
  selected?: string[];
  files?: File[];
}

export function contentOf(control: Control): Content {
  if (isBox(control)) return { checked: control.checked };
  if (isFileInput(control)) return { files: [...(control.files ?? [])] };
  if (!isSelect(control)) return { value: control.value };
  return { value: control.value, selected: [...control.selectedOptions].map((option) => option.value) };
}

/** The same as a list to compare with an earlier one. It holds the options themselves, since values can repeat. */
export function snapshotOf(control: Control): unknown[] {
  if (isSelect(control)) return [...control.selectedOptions];
  const { files, checked, value } = contentOf(control);
  return files ?? [checked ?? value];
}

export function areSame(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** Chooses those of the options that the list has. If it has none of them, it is left as it is. */
function choose(list: HTMLSelectElement, values: string[]): boolean {
  const options = [...list.options];
  const found = values.flatMap((value) => options.find((option) => option.value === value) ?? []);
  if (found.length > 0 || values.length === 0) {
    for (const option of options) {
      const isWanted = found.includes(option);
      if (option.selected !== isWanted) option.selected = isWanted;
    }
  }
  return found.length === values.length;
}

function chooseFiles(input: HTMLInputElement, files: File[]): void {
  if (areSame(files, snapshotOf(input))) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** Puts content into a field. Returns false if an option that it needs is missing. */
export function fill(control: Control, { value, checked, selected, files }: Content): boolean {
  if (isSelect(control)) {
    if (selected || value === undefined) return choose(control, selected ?? []);
    // As with a script's `list.value = …`, the arrow keys then go on from that option.
    const index = [...control.options].findIndex((option) => option.value === value);
    if (index >= 0) control.selectedIndex = index;
    return index >= 0;
  }
  if (isFileInput(control)) {
    if (files) chooseFiles(control, files);
  } else if (value !== undefined && control.value !== value) {
    control.value = value;
  }
  if (isBox(control) && checked !== undefined) control.checked = checked;
  return true;
}

function resetInScratchForm(control: Control): void {
  const form = control.ownerDocument.createElement('form');
  form.append(control);
  HTMLFormElement.prototype.reset.call(form);
}

/** Whether the field is one to type in, and has the very text of its markup. It is a quick way to see that it is pristine. */
export function holdsDefaultText(control: Control): boolean {
  const isText = isTyped(control) || control.localName === 'textarea';
  return isText && control.value === (control as HTMLInputElement).defaultValue && !control.validity.badInput;
}

/** Whether the field holds what its own markup says. A copy is reset to see, since each type has its own rules. */
export function isPristine(control: Control): boolean {
  const copy = control.cloneNode(true) as Control;
  copy.removeAttribute('form');
  resetInScratchForm(copy);
  return JSON.stringify(contentOf(copy)) === JSON.stringify(contentOf(control));
}

/** Whether a change of the default would not show. That is so once the text has been set, even to what it was. */
function ignoresDefault(control: Control): boolean {
  const copy = control.cloneNode(true) as HTMLInputElement | HTMLTextAreaElement;
  // Another type of `<input>` would refuse the dot.
  copy.removeAttribute('type');
  const text = copy.value;
  copy.defaultValue += '.';
  return copy.value === text;
}

/** Whether the field has been edited. A `<textarea>` that has been emptied again no longer follows its markup. */
export function wasEdited(control: Control): boolean {
  return !isPristine(control) || (control.localName === 'textarea' && ignoresDefault(control));
}

/** Whether the field is an `<input>` that shows its `value` attribute until its value is set. */
function startsWithDefault(control: Control): boolean {
  return isTyped(control) || control.type === 'range' || control.type === 'color';
}

/** Whether the field is an `<input>` whose value has been set, even if to its default. */
export function wasSet(control: Control): boolean {
  return startsWithDefault(control) && ignoresDefault(control);
}

/** Makes a field keep its text when its default changes. Setting the text that it has does that. */
export function markAsSet(control: Control): void {
  const text = control.value;
  if (startsWithDefault(control) || control.localName === 'textarea') control.value = text;
}

/**
 * Resets one field. Only a form's reset makes a field follow its attributes again and clears its `:user-invalid`,
 * so the field joins a form of its own for a moment. In the page it does so by its attribute, to keep the focus.
 */
export function resetAlone(control: Control): void {
  const ownForm = control.getAttribute('form');
  if (control.isConnected) {
    resetByAttribute(control);
  } else {
    const place = control.ownerDocument.createComment('');
    control.replaceWith(place);
    control.removeAttribute('form');
    resetInScratchForm(control);
    place.replaceWith(control);
  }
  if (ownForm === null) control.removeAttribute('form');
  else control.setAttribute('form', ownForm);
}

function resetByAttribute(control: Control): void {
  const form = control.ownerDocument.createElement('form');
  form.id = 'lamella-reset';
  control.after(form);
  control.setAttribute('form', form.id);
  const stopListening = listenAbove(control, 'reset', (event) => event.stopImmediatePropagation());
  HTMLFormElement.prototype.reset.call(form);
  stopListening();
  form.remove();
}
