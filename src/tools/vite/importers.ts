import type { EnvironmentModuleGraph, EnvironmentModuleNode as Module } from 'vite';
import type { Scripts } from './scripts.js';

/**
 * Vite gives a new address to every importer of an updated module, also to those that it does not run. The next
 * update of an element that imports one of them would then run it a second time, with all its effects.
 * An importer that accepts the module keeps its address, so each is marked as one for the length of a save.
 */
export class Importers {
  #marks: [importer: Module, imported: Module][] = [];

  /** Takes back the marks of the last save. */
  release(): void {
    for (const [importer, imported] of this.#marks) importer.acceptedHmrDeps.delete(imported);
    this.#marks = [];
  }

  /** Marks the importers of each updated module that accepts its own updates, so that they keep their addresses. */
  hold(updated: Set<Module>, graph: EnvironmentModuleGraph, scripts: Scripts): void {
    for (const imported of updated) {
      if (!imported.isSelfAccepting) continue;
      for (const importer of imported.importers) {
        if (!scripts.has(importer.id) || importer.acceptedHmrDeps.has(imported)) continue;
        importer.acceptedHmrDeps.add(imported);
        this.#marks.push([importer, imported]);
        // The importer is still compiled again, so that a fresh load imports the module's new address.
        graph.invalidateModule(importer);
      }
    }
  }
}
