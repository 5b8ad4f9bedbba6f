import { Component, tag, uiElement, uiEvent } from 'lamella';
import 'lamella/components';
import { type Editor, exportStandalone } from 'lamella/editor';
import blank from './blank.html?raw';
import { messageOf, unsavedMessage } from './messages.js';
import { fitPreview, previewFrame } from './preview.js';
import './recent-pages.js';
import type { RecentPages } from './recent-pages.js';
import sample from './sample.html?raw';
import { titleOf } from './storage/summary.js';
import { Work } from './storage/work.js';

/** The most that a page's embedded files may take up, for the editor to open it. */
const MAX_BYTES = 150 * 1024 * 1024;

let runtime: string | undefined;

async function loadRuntime(): Promise<string> {
  if (runtime !== undefined) return runtime;
  const response = await fetch('../lamella.global.js');
  if (!response.ok) throw new Error(`The library could not be loaded (status ${response.status}).`);
  return (runtime = await response.text());
}

function saveFile(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The editor with what a host page adds to it: storage, New, Open, Preview and Download. */
@tag('editor-page')
export class EditorPage extends Component {
  @uiElement('lm-editor') accessor editor!: Editor;
  @uiElement('input[type="file"]') accessor picker!: HTMLInputElement;
  @uiElement('recent-pages') accessor recentPages!: RecentPages;
  @uiElement('.previewing') accessor dialog!: HTMLDialogElement;
  @uiElement('.stage') accessor stage!: HTMLElement;
  @uiElement('.saved') accessor saved!: HTMLElement;
  @uiElement('.problem') accessor problem!: HTMLElement;
  @uiElement('.problem p') accessor alert!: HTMLElement;
  @uiElement('.busy') accessor busy!: HTMLElement;
  @uiElement('progress') accessor progress!: HTMLProgressElement;
  @uiElement('.download') accessor downloadButton!: HTMLButtonElement;

  readonly #work: Work = new Work(this);
  #downloading?: AbortController;
  /** The name of the file that the page came from, if it did. */
  #name?: string;

  afterComponentRender(): void {
    void this.#attempt('The saved page could not be restored.', () =>
      this.#lock(() => this.#work.start(sample)),
    );
  }

  @uiEvent('editor', 'input')
  noteEdit(): void {
    this.#work.noteEdit();
  }

  @uiEvent('editor', 'change')
  noteStep(): void {
    this.#work.noteStep();
  }

  // A hidden tab may be closed without another event.
  @uiEvent('document', 'visibilitychange')
  @uiEvent('window', 'pagehide')
  save(): void {
    // A value that a script has set comes with no event.
    this.#work.noteStep();
    if (!this.#work.isSaved) void this.#work.save();
  }

  @uiEvent('window', 'beforeunload')
  askBeforeLeaving(event: BeforeUnloadEvent): void {
    if (this.#work.isSaved) return;
    // The browser can finish the save while the question is open.
    this.save();
    if (!this.#work.isSaved) event.preventDefault();
  }

  showStatus(): void {
    const { isSaved, failure } = this.#work;
    const progress = isSaved ? 'Saved' : 'Saving…';
    this.saved.textContent = failure ? 'Not saved' : progress;
    const warning = failure ? unsavedMessage(failure) : '';
    for (const each of this.querySelectorAll<HTMLElement>('[data-unsaved]')) {
      each.hidden = !warning;
      // Or a screen reader would read it again at each edit.
      if (each.textContent !== warning) each.textContent = warning;
    }
  }

  report(message: string): void {
    this.problem.hidden = false;
    this.alert.textContent = message;
  }

  @uiEvent('.new', 'click')
  openBlank(): Promise<void> {
    return this.#open(new Blob([blank]));
  }

  @uiEvent('.sample', 'click')
  openSample(): Promise<void> {
    return this.#open(new Blob([sample]));
  }

  @uiEvent('.recent', 'click')
  showRecent(): Promise<void> {
    this.dismiss();
    return this.recentPages.show(this.#work);
  }

  @uiEvent('recentPages', 'restore')
  forgetName(): void {
    this.#name = undefined;
  }

  @uiEvent('.open', 'click')
  chooseFile(): void {
    this.picker.click();
  }

  @uiEvent('picker', 'change')
  async openFile(): Promise<void> {
    const file = this.picker.files?.[0];
    if (!file) return;
    await this.#attempt(`${file.name} was not opened.`, () => this.#open(file));
    // Or choosing the same file again would not be a change.
    this.picker.value = '';
  }

  @uiEvent('.preview', 'click')
  preview(): Promise<void> {
    return this.#attempt('There is no preview.', async () => {
      this.stage.replaceChildren(previewFrame(this.editor.value, await loadRuntime()));
      this.dialog.showModal();
      this.fitPreview();
    });
  }

  @uiEvent('window', 'resize')
  fitPreview(): void {
    const frame = this.stage.querySelector('iframe');
    if (frame) fitPreview(frame, this.editor.pageWidth);
  }

  @uiEvent('dialog', 'close')
  endPreview(): void {
    this.stage.replaceChildren();
  }

  @uiEvent('downloadButton', 'click')
  async download(): Promise<void> {
    if (this.#downloading) return;
    const { signal } = (this.#downloading = new AbortController());
    await this.#attempt('Nothing was downloaded.', async () => {
      const { html, missing } = await exportStandalone(this.editor.value, {
        runtime: await loadRuntime(),
        signal,
        onProgress: (value, max) => {
          this.busy.hidden = false;
          Object.assign(this.progress, { max, value });
        },
      });
      const file = new Blob([html], { type: 'text/html' });
      saveFile(file, this.#name ?? `${titleOf(this.editor.value) || 'page'}.html`);
      const notes = missing.map(({ url, reason }) => `• ${url}: ${reason}`);
      if (notes.length > 0) notes.unshift('The page was downloaded, but these will be missing offline:');
      if (file.size > MAX_BYTES)
        notes.push('The file is over 150 MB. Browsers show it, but this editor cannot open it again.');
      if (notes.length > 0) this.report(notes.join('\n'));
    });
    if (this.busy.contains(document.activeElement)) this.downloadButton.focus();
    this.busy.hidden = true;
    this.#downloading = undefined;
  }

  @uiEvent('.cancel', 'click')
  cancelDownload(): void {
    this.#downloading?.abort(new Error('You cancelled it.'));
  }

  @uiEvent('.dismiss', 'click')
  dismiss(): void {
    this.problem.hidden = true;
  }

  /** Opens a person's file, or the sample or the blank page, which come as a plain `Blob`. */
  async #open(file: Blob): Promise<void> {
    const isOwn = file instanceof File;
    await this.#lock(() => this.#work.replace(() => this.editor.open(file), !isOwn));
    this.#name = isOwn ? file.name.replace(/(\.x?html?)?$/i, '.html') : undefined;
  }

  /** Keeps edits out while a page is on its way, since it would replace them. */
  async #lock(load: () => Promise<void>): Promise<void> {
    const focused = document.activeElement;
    this.editor.inert = true;
    try {
      await load();
    } finally {
      this.editor.inert = false;
      if (focused instanceof HTMLElement) focused.focus();
    }
  }

  async #attempt(outcome: string, work: () => unknown): Promise<void> {
    this.dismiss();
    try {
      await work();
    } catch (error) {
      this.report(`${outcome} ${messageOf(error)}`);
    }
  }
}
