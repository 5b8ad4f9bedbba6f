// Vite runs a saved module again, and its importers up to the first that take their own updates. An element's file
// can follow that only if those modules do nothing but declare values, and it imports the values by name.
import { relative } from 'node:path';
import type { DevEnvironment, Environment, EnvironmentModuleNode as Module } from 'vite';
import type { Survey } from './babel/hot/survey.js';
import type { Obstacle } from './client/protocol.js';
import type { Scripts } from './scripts.js';

const STYLE_SHEET = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)(\?|$)/;
const DATA = /\.json(\?|$)|[?&](raw|url|inline)\b/;
const DEFINES_NO_ELEMENT = /^(lit|lamella)(\/(?!components|editor)|$)/;

/** The name of a file or a module in messages. */
export const nameOf = ({ config }: Environment, id: string | null): string =>
  relative(config.root, id ?? '').replaceAll('\\', '/');

const importsOf = ({ named, bare }: Survey): string[] => [...named, ...bare];

/** What one save would run again. */
export class Update {
  readonly #environment: DevEnvironment;
  readonly #scripts: Scripts;
  readonly #file: string;
  readonly #modules: Module[];
  /** The saved modules whose earlier text had effects, or that have no earlier text that could be read. */
  readonly #hadEffects = new Set<Module>();
  /** For each saved module that has gained or lost an import with effects, the words that say so. */
  readonly #importChanges = new Map<Module, string>();

  /** All the modules that would run again. */
  readonly reached: Set<Module>;

  constructor(environment: DevEnvironment, scripts: Scripts, file: string, modules: Module[]) {
    this.#environment = environment;
    this.#scripts = scripts;
    this.#file = file;
    this.#modules = modules;
    this.reached = new Set(modules);
    // A set's loop also visits what is added meanwhile.
    for (const module of this.reached) {
      for (const importer of this.#importersOf(module)) this.reached.add(importer);
    }
  }

  /** Compares the saved script with its earlier text. Returns false if it has a syntax error, which Vite reports. */
  async read(code: string): Promise<boolean> {
    const module = this.#modules.find(({ id }) => id === this.#file && this.#scripts.has(id));
    if (!module) return true;
    const before = await this.#scripts.survey(module.id);
    if (!(await this.#scripts.save(this.#file, code))) return false;
    const after = (await this.#scripts.survey(module.id))!;
    if (!before?.onlyDeclares) this.#hadEffects.add(module);
    const change = before && (await this.#importChange(module, before, after));
    if (change) this.#importChanges.set(module, change);
    return true;
  }

  /** Why the page has to reload, if it has to. */
  async obstacle(): Promise<Obstacle | undefined> {
    for (const element of this.reached) {
      if (!this.#scripts.elements.has(element.id)) continue;
      const found = await this.#obstacleFor(element);
      if (found) return { element: this.#name(element.id), file: this.#name(this.#file), ...found };
    }
  }

  async #obstacleFor(element: Module): Promise<{ reason: string; file?: string } | undefined> {
    // Another plugin has added the element's file to the update, as Vite does when a glob gains or loses a file.
    const isGenerated = this.#modules.includes(element) && element.file !== this.#file;
    if (isGenerated) return { reason: `${this.#name(element.id)} depends on it` };

    const below = new Set([element]);
    for (const importer of below) {
      const importChange = this.#importChanges.get(importer);
      if (importChange) return { reason: importChange };
      for (const imported of importer.importedModules) {
        if (!this.reached.has(imported) || !this.#importersOf(imported).includes(importer)) continue;
        const survey = await this.#scripts.survey(importer.id);
        const reason = `${this.#name(imported.id ?? imported.file)} has run already`;
        if (await this.#isAmong(imported, survey?.bare, importer)) {
          return { reason, file: this.#name(importer.id) };
        }
        if (!(await this.#onlyDeclares(imported))) return { reason };
        if (!(await this.#isImportedByName(imported, importer))) {
          return {
            reason: `${this.#name(importer.id)} does not import ${this.#name(imported.id)} by name alone`,
          };
        }
        below.add(imported);
      }
    }
  }

  /** The importers that an update of the module goes on to. */
  #importersOf(module: Module): Module[] {
    if (module.isSelfAccepting) return [];
    return [...module.importers].filter((importer) => !importer.acceptedHmrDeps.has(module));
  }

  async #onlyDeclares(module: Module): Promise<boolean> {
    if (this.#hadEffects.has(module)) return false;
    if (this.#scripts.has(module.id)) return !!(await this.#scripts.survey(module.id))?.onlyDeclares;
    return this.#isData(module.id ?? module.url);
  }

  #isData(id: string): boolean {
    return STYLE_SHEET.test(id) || DATA.test(id) || this.#environment.config.assetsInclude(id);
  }

  async #isImportedByName(imported: Module, importer: Module): Promise<boolean> {
    const survey = await this.#scripts.survey(importer.id);
    // Only scripts have a survey, so this is one style sheet that imports another.
    if (!survey) return true;
    if (survey.hasWildcard || (await this.#isAmong(imported, survey.dynamic, importer))) return false;
    return this.#isAmong(imported, survey.named, importer);
  }

  async #importChange(module: Module, before: Survey, after: Survey): Promise<string | undefined> {
    const lost = [
      ...importsOf(before).filter((name) => !importsOf(after).includes(name)),
      ...before.unused.filter((name) => ![...importsOf(after), ...after.unused].includes(name)),
    ];
    for (const name of lost) {
      if (await this.#hasLeftEffects(name, module)) return `the import of ${name} is gone`;
    }
    // A fresh load would run a new import before the module. An update could only run it afterwards.
    const gained = after.bare.find((name) => !importsOf(before).includes(name) && !STYLE_SHEET.test(name));
    return gained && `the import of ${gained} is new`;
  }

  /** Whether loading an import has changed the page for good. Vite takes a style sheet out again. */
  async #hasLeftEffects(name: string, importer: Module, seen = new Set<Module>()): Promise<boolean> {
    if (DEFINES_NO_ELEMENT.test(name) || this.#isData(name)) return false;
    const id = await this.#resolve(name, importer);
    const module = [...importer.importedModules].find((each) => each.id === id);
    if (!module || seen.has(module)) return false;
    seen.add(module);
    const survey = await this.#scripts.survey(module.id);
    if (!survey?.onlyDeclares) return true;
    for (const inner of [...importsOf(survey), ...survey.unused]) {
      if (await this.#hasLeftEffects(inner, module, seen)) return true;
    }
    return false;
  }

  async #isAmong(module: Module, names: string[] | undefined, importer: Module): Promise<boolean> {
    const ids = await Promise.all((names ?? []).map((name) => this.#resolve(name, importer)));
    return module.id !== null && ids.includes(module.id);
  }

  async #resolve(name: string, importer: Module): Promise<string | undefined> {
    return (await this.#environment.pluginContainer.resolveId(name, importer.id!))?.id;
  }

  #name(id: string | null): string {
    return nameOf(this.#environment, id);
  }
}
