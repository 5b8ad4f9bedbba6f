import { Component, tag, uiElement, uiEvent } from 'lamella';
import 'lamella/components';
import { type Editor, exportPage, exportStandalone } from 'lamella/editor';
import sample from './sample.html?raw';
import { loadWork, saveWork } from './saved-work.js';

/** In a `srcdoc` frame, a link to `#part` would lead to the editor's own address. */
const STAY_IN_PAGE = `addEventListener('click', (event) => {
  const link = event.target.closest?.('a[href^="#"]');
  if (!link || event.defaultPrevented) return;
  event.preventDefault();
  location.hash = link.getAttribute('href');
});`;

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

/** The editor with what a host page adds to it: storage, Open, Preview and Download. */
@tag('editor-page')
export class EditorPage extends Component {
  @uiElement('lm-editor') accessor editor!: Editor;
  @uiElement('input[type="file"]') accessor picker!: HTMLInputElement;
  @uiElement('dialog') accessor dialog!: HTMLDialogElement;
  @uiElement('.problem') accessor problem!: HTMLElement;
  @uiElement('[role="alert"]') accessor alert!: HTMLElement;
  @uiElement('.busy') accessor busy!: HTMLElement;
  @uiElement('progress') accessor progress!: HTMLProgressElement;
  @uiElement('.download') accessor downloadButton!: HTMLButtonElement;

  #downloading?: AbortController;
  #name = 'page.html';
  /** What storage holds, so that a tab that changed nothing does not overwrite another tab's work. */
  #saved?: string;

  afterComponentRender(): void {
    void this.#attempt('The saved page could not be restored.', () => {
      this.#saved = this.editor.value;
      this.#saved = this.editor.value = loadWork() ?? sample;
    });
  }

  // On leaving too, because text that is still being typed has not been announced as a change.
  @uiEvent('editor', 'change')
  @uiEvent('window', 'pagehide')
  save(): void {
    const { value } = this.editor;
    if (value === this.#saved) return;
    if (saveWork(value)) this.#saved = value;
    else this.#report('This browser has no room to keep the page. Download it before you leave.');
  }

  @uiEvent('.sample', 'click')
  openSample(): Promise<void> {
    return this.editor.open(new Blob([sample]));
  }

  @uiEvent('.open', 'click')
  chooseFile(): void {
    this.picker.click();
  }

  @uiEvent('picker', 'change')
  async openFile(): Promise<void> {
    const file = this.picker.files?.[0];
    if (!file) return;
    await this.#attempt(`${file.name} was not opened.`, async () => {
      await this.editor.open(file);
      this.#name = file.name.replace(/(\.x?html?)?$/i, '.html');
    });
    // Or choosing the same file again would not be a change.
    this.picker.value = '';
  }

  @uiEvent('.preview', 'click')
  preview(): Promise<void> {
    return this.#attempt('There is no preview.', async () => {
      const frame = document.createElement('iframe');
      frame.title = 'The page as visitors see it';
      // Without `allow-same-origin`, the page's scripts cannot reach this site or its storage.
      frame.setAttribute('sandbox', 'allow-scripts allow-forms');
      frame.srcdoc = exportPage(this.editor.value, { runtime: STAY_IN_PAGE + (await loadRuntime()) });
      this.endPreview();
      this.dialog.append(frame);
      this.dialog.showModal();
    });
  }

  @uiEvent('dialog', 'close')
  endPreview(): void {
    this.dialog.querySelector('iframe')?.remove();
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
      saveFile(file, this.#name);
      const notes = missing.map(({ url, reason }) => `• ${url}: ${reason}`);
      if (notes.length > 0) notes.unshift('The page was downloaded, but these will be missing offline:');
      if (file.size > MAX_BYTES)
        notes.push('The file is over 150 MB. Browsers show it, but this editor cannot open it again.');
      if (notes.length > 0) this.#report(notes.join('\n'));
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

  async #attempt(outcome: string, work: () => unknown): Promise<void> {
    this.dismiss();
    try {
      await work();
    } catch (error) {
      this.#report(`${outcome} ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  #report(message: string): void {
    this.problem.hidden = false;
    this.alert.textContent = message;
  }
}
