import { createLayer } from '../core/kernel/layer.js';
import { drawnProp } from './drawn-prop.js';
import { StyleProps, type StylePropsApi } from './style-props.js';

/** An image behind an element's content. */
export interface BackgroundImageAreaApi extends StylePropsApi {
  /** The image's URL. A CSS `url(…)` or gradient is taken as it is. */
  backgroundImage?: string;
  /** `background-size`. A bare number means pixels. */
  backgroundSize?: string;
  /** `background-position`. */
  backgroundPosition?: string;
  /** `background-repeat`. */
  backgroundRepeat?: string;
}

function toImage(value: unknown, host: HTMLElement): string | undefined {
  const text = String(value ?? '').trim();
  const isCssAlready = /^(none$|(url|var|image-set|[a-z-]+-gradient)\()/i.test(text);
  if (!text || isCssAlready) return text;
  // In a variable, a relative URL would be resolved against whichever style sheet uses it.
  const url = URL.canParse(text, host.baseURI) ? new URL(text, host.baseURI).href : text;
  return `url("${url.replace(/["\\\n\r\f]/g, encodeURIComponent)}")`;
}

/**
 * The attributes `background-image`, `background-size`, `background-position` and `background-repeat`.
 *
 * @example
 * ```html
 * <hero-banner background-image="linear-gradient(gold, coral)">Welcome</hero-banner>
 * ```
 *
 * ```ts
 * import { BackgroundImageArea, Component, tag } from 'lamella';
 *
 * @tag('hero-banner')
 * export class HeroBanner extends Component.with(BackgroundImageArea) {}
 * ```
 */
export const BackgroundImageArea = createLayer<BackgroundImageAreaApi>(
  (Base) =>
    class extends Base {
      declare setElementProp: StylePropsApi['setElementProp'];

      static properties = {
        backgroundImage: drawnProp('background', 'background-image', {
          fieldType: 'Modal',
          assetType: 'Image',
          toCss: toImage,
        }),
        backgroundSize: drawnProp('background', 'background-size', {
          selectOptions: ['auto', 'cover', 'contain'],
          unit: 'px',
        }),
        backgroundPosition: drawnProp('background', 'background-position', {
          selectOptions: ['center', 'top', 'right', 'bottom', 'left'],
        }),
        backgroundRepeat: drawnProp('background', 'background-repeat', {
          selectOptions: ['no-repeat', 'repeat', 'repeat-x', 'repeat-y'],
        }),
      };
    },
  { requires: [StyleProps] },
);
