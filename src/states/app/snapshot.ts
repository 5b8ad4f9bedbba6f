import { definedClasses } from '../../shared/global.js';
import { getApp, type App } from './app.js';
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

/** Makes the state anew, from the arrays that still hold and the parts of the `last` one that have not changed. */
function takeSnapshot({ lists, config = {}, entered, owners, levels }: App): AppState {
  lists.currentState ??= reuse(last?.app.currentState as string[], [...entered.keys()]);
  lists.registeredStates ??= [...owners.keys()];
  lists.registeredComponents ??= reuse(last?.app.registeredComponents as string[], definedTags());
  lists.levels ??= Array.from(levels, (owner) => owner.name!);
  return reuse(last, {
    app: reuse(last?.app, {
      currentState: lists.currentState,
      registeredStates: lists.registeredStates,
      registeredComponents: lists.registeredComponents,
      environment: config.environment ?? 'local',
      ...(config.currentSlide !== undefined && { currentSlide: config.currentSlide }),
    }),
    environmentData: reuse(last?.environmentData, { ...NO_ENVIRONMENT_DATA, ...config.environmentData }),
    levels: lists.levels,
    referencesData: config.referencesData ?? null,
  });
}

/** The app store's state as it is now. */
export function getSnapshot(): AppState {
  const app = getApp();
  const classCount = definedClasses().size;
  if (classCount !== listedClasses) {
    listedClasses = classCount;
    app.lists.registeredComponents = undefined;
    app.snapshot = undefined;
  }
  app.snapshot ??= takeSnapshot(app);
  last = app.snapshot;
  return last;
}
