import { definedClasses } from '../../shared/global.js';
import { getApp } from './app.js';
import type { AppState } from './types.js';

const NO_ENVIRONMENT_DATA = { binder: null, slide: null };

/** How many classes there were when their tags were last listed. */
let listedClasses = 0;

function definedTags(): string[] {
  const tags = Array.from(definedClasses(), (Class) => globalThis.customElements?.getName?.(Class));
  return tags.filter((tag) => typeof tag === 'string');
}

/** `next`, or `previous` if they hold the same, so that unchanged parts keep their identity. */
function reuse<Part extends object>(previous: Part | undefined, next: Part): Part {
  const keys = Object.keys(next) as (keyof Part)[];
  const same =
    previous &&
    keys.length === Object.keys(previous).length &&
    keys.every((key) => previous[key] === next[key]);
  return same ? previous : next;
}

let last: AppState | undefined;

/** The app store's state as it is now. */
export function getSnapshot(): AppState {
  const app = getApp();
  const { lists, config = {} } = app;
  if (listedClasses !== (listedClasses = definedClasses().size))
    app.snapshot = lists.registeredComponents = undefined;

  return (last = app.snapshot ??=
    reuse(last, {
      app: reuse(last?.app, {
        currentState: (lists.currentState ??= reuse(last?.app.currentState as string[], [
          ...app.entered.keys(),
        ])),
        registeredStates: (lists.registeredStates ??= [...app.owners.keys()]),
        registeredComponents: (lists.registeredComponents ??= reuse(
          last?.app.registeredComponents as string[],
          definedTags(),
        )),
        environment: config.environment ?? 'local',
        ...(config.currentSlide !== undefined && { currentSlide: config.currentSlide }),
      }),
      environmentData: reuse(last?.environmentData, { ...NO_ENVIRONMENT_DATA, ...config.environmentData }),
      levels: (lists.levels ??= Array.from(app.levels, (owner) => owner.name!)),
      referencesData: config.referencesData ?? null,
    }));
}
