/**
 * The base class `Component`, its decorators and mixins, and the functions for named states. Lit's `html`, `css`, `svg`
 * and `nothing` are here too.
 *
 * @module
 */

export { css, html, nothing, svg } from './lit.js';

export type {} from './global-attributes.js';
export { Component } from './component.js';
export { CoreComponent } from './core/core-component.js';
export type { ComponentOptions } from './core/options/types.js';
export type { SetStateOptions, StateReactions } from './core/local-state/types.js';
export { define, tag } from './core/define/define.js';
export { defineLazy } from './core/define/define-lazy.js';
export { prop } from './core/props/decorator.js';
export type { FieldType, PropOptions } from './core/props/types.js';
export { reaction } from './core/reactions/decorator.js';
export { uiElement, uiElements, type UiElementOptions } from './core/ui/decorators.js';
export { uiEvent } from './core/events/decorator.js';
export type { UiEventOptions } from './core/events/binding.js';
export type { TypeChecks } from './core/events/types.js';
export { action } from './core/actions/decorator.js';
export { mediaQuery } from './core/set-up/media-query.js';
export { whileConnected } from './core/set-up/while-connected.js';
export { renderAsync } from './core/set-up/render-async.js';

export { applyMixins, composeMixins, createMixin, extendable } from './compose/index.js';
export type {
  AbstractConstructor,
  Constructor,
  Extendable,
  Mixin,
  MixinFactory,
  MixinInstance,
} from './compose/index.js';

export { Stateful } from './states/element/stateful.js';
export type { StateEvent, StatefulApi, StatefulStatics } from './states/element/api.js';
export { reveal } from './states/reveal/reveal.js';
export { Revealable } from './states/reveal/revealable.js';
export { FormControl } from './forms/form-control.js';
export type { FormControlApi, FormControlStatics, FormValue } from './forms/api.js';
export { ButtonControl } from './forms/button/button-control.js';
export type { ButtonControlApi, ButtonControlStatics } from './forms/button/api.js';
export { Bordered, type BorderedApi } from './styling/bordered.js';
export { ElementsAligner, type ElementsAlignerApi } from './styling/elements-aligner.js';
export { BackgroundImageArea, type BackgroundImageAreaApi } from './styling/background-image-area.js';
export { StyleProps, type StylePropsApi } from './styling/style-props.js';
export { getValueObject } from './styling/css-value.js';
export {
  describe,
  type ElementDescription,
  type ElementOptions,
  type PropDescription,
} from './styling/describe.js';
export { Logger, type LoggerApi } from './logging/logger.js';
export { configureLogging } from './logging/configure.js';
export type { LoggingOptions } from './logging/settings.js';
export { select } from './select/decorator.js';
export { StoreController } from './select/store-controller.js';

export { appStore, configureApp } from './states/app/app-store.js';
export { onEnter, onExit, subscribe, whenEntered, whenExited } from './states/app/listen.js';
export { whileEntered } from './states/app/while-entered.js';
export { setMonitor, veevaMonitor, type Monitor } from './states/app/monitor.js';
export { enterState, exitState, isEntered, toggleState } from './states/app/states.js';
export type { AppAction, AppConfig, AppState, StateDetail, States } from './states/app/types.js';
export { syncStates, type SyncStatesOptions } from './states/sync/sync-states.js';

export { eventHandler, initialState, ReactiveStyles, style, template } from './view/index.js';
export type { ReactiveStyleMap, ReactiveStylesApi, StyleObject } from './view/index.js';

// The compiler writes these names into the declarations of code that is built on Lamella, so it must be able to import them.
export type { Added } from './compose/index.js';
export type { ActionDecorator } from './core/actions/decorator.js';
export type { Untyped } from './core/core-component.js';
export type { ElementDecorator, FieldDecorator, HandlerDecorator } from './core/kernel/decorators.js';
export type { PropDecorator, PropMemberDecorator } from './core/props/decorator.js';
export type { ReactionDecorator } from './core/reactions/decorator.js';
export type { EmitListener, Undeclared } from './core/set-up/emits.js';
export type { WhileConnectedDecorator } from './core/set-up/while-connected.js';
export type { LogMethods } from './logging/settings.js';
export type { SelectDecorator } from './select/decorator.js';
export type { AppStore } from './states/app/app-store.js';
export type { ValueObject } from './styling/css-value.js';
