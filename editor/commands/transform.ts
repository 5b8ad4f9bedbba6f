import { styleField } from '../catalog/plain-fields.js';
import type { Field, Kind } from '../catalog/types.js';
import { clamp, readField, splitNumber, writeFields } from '../catalog/values.js';
import { angleOf, type Point, rotationOf, turn } from '../geometry.js';
import type { ElementNode } from '../model/nodes.js';
import type { Session } from '../session.js';

/** Rotation snaps to multiples of this with Shift, and the keyboard turns by it. */
export const ROTATION_STEP = 15;

/** What says where an element is. */
export const MEASURES = ['left', 'top', 'width', 'height', 'rotate'] as const;

type Measure = (typeof MEASURES)[number];

/** Browsers lay out in steps of about this many pixels. */
const UNSEEN = 0.03;

/** An element is never resized to nothing, where it could not be grabbed again. */
const SMALLEST = 8;

/** Where a measure is kept: in the element's prop of that name, or else in its `style` attribute. */
export function measureField(kind: Kind, node: ElementNode, name: Measure): Field {
  const prop = kind.fields.find((field) => field.name === name);
  const inline = styleField(name, 'Number', 'position', {
    unit: name === 'rotate' ? 'deg' : 'px',
    min: prop?.min,
    max: prop?.max,
  });
  const onlyInline = readField(node, inline) !== undefined && !node.attributes.has(name);
  return prop && !onlyInline ? prop : inline;
}

/** Moves, resizes and rotates one element, each time from where it was when this was made. */
export class Transform {
  readonly node: ElementNode;
  readonly kind: Kind;
  readonly start: Readonly<Record<Measure, number>>;
  #session: Session;
  #position: string;
  #angle: number;
  #parentAngle: number;

  constructor(session: Session, node: ElementNode, live: Element) {
    this.#session = session;
    this.node = node;
    this.kind = session.kind(node);
    const style = getComputedStyle(live);
    const { width, height } = live.getBoundingClientRect();
    const pixels = (name: Measure, otherwise: number): number =>
      splitNumber(style[name])?.number ?? otherwise;
    this.#position = style.position;
    this.#angle = angleOf(live);
    this.#parentAngle = angleOf(live.parentElement);
    const rotate = measureField(this.kind, node, 'rotate');
    this.start = {
      left: pixels('left', 0),
      top: pixels('top', 0),
      width: pixels('width', width),
      height: pixels('height', height),
      // A prop may be drawn with a transform, which the computed `rotate` does not show.
      rotate: rotationOf(live) || (splitNumber(readField(node, rotate) ?? rotate.fallback)?.number ?? 0),
    };
  }

  /** For each of the elements that is on the canvas. */
  static of(session: Session, nodes: readonly ElementNode[] = session.selection): Transform[] {
    return nodes.flatMap((node) => {
      const live = session.live(node);
      return live ? new Transform(session, node, live) : [];
    });
  }

  /** Moves it by an offset on the screen, along the axes that it allows. */
  move(by: Point, axes: string = this.kind.axes): void {
    const { x, y } = turn(by, -this.#parentAngle);
    this.#write({
      ...(axes.includes('x') && { left: this.start.left + x }),
      ...(axes.includes('y') && { top: this.start.top + y }),
    });
  }

  /** Moves it by an offset on the screen, and leaves a measure that does not change as it is written. */
  step(by: Point): void {
    const own = turn(by, -this.#parentAngle);
    const axes = (['x', 'y'] as const).filter(
      (axis) => this.kind.axes.includes(axis) && Math.abs(own[axis]) > UNSEEN,
    );
    this.move(by, axes.join(''));
  }

  /** Drags a handle by an offset on the screen. The opposite side stays where it is. */
  resize(handle: string, by: Point, keepRatio: boolean = false): void {
    this.grow(handle, turn(by, -this.#angle), keepRatio);
  }

  /** Drags a handle by an offset along the element's own sides. */
  grow(handle: string, by: Point, keepRatio: boolean = false): void {
    const { start } = this;
    const signX = Number(handle.includes('e')) - Number(handle.includes('w'));
    const signY = Number(handle.includes('s')) - Number(handle.includes('n'));
    const limit = (name: Measure, size: number): number =>
      clamp(Math.round(Math.max(size, Math.min(SMALLEST, start[name]))), this.#field(name));
    const width = signX ? limit('width', start.width + signX * by.x) : start.width;
    const wanted =
      keepRatio && signX && start.width ? (width * start.height) / start.width : start.height + signY * by.y;
    const height = signY ? limit('height', wanted) : start.height;

    // It turns around its centre, and the centre moves by half of what was added.
    const half = { x: (width - start.width) / 2, y: (height - start.height) / 2 };
    const centre = turn({ x: signX * half.x, y: signY * half.y }, this.#angle - this.#parentAngle);
    const isFree = /^(absolute|fixed)$/.test(this.#position);
    const turned = this.#angle !== this.#parentAngle;
    this.#write({
      ...(signX && { width }),
      ...(signY && { height }),
      ...(isFree && (signX < 0 || turned) && { left: start.left + centre.x - half.x }),
      ...(isFree && (signY < 0 || turned) && { top: start.top + centre.y - half.y }),
    });
  }

  /** Turns it to an angle, which is kept above -180 and up to 180 degrees unless the prop's limits start at 0. */
  rotate(degrees: number): void {
    const positive = ((Math.round(degrees) % 360) + 360) % 360;
    const signed = positive > 180 && (this.#field('rotate').min ?? -1) < 0;
    this.#write({ rotate: signed ? positive - 360 : positive });
  }

  /** Makes up for a change of its surroundings, whatever its options and to a fraction of a pixel. */
  correct(by: Partial<Record<Measure, number>>): void {
    const measures: Partial<Record<Measure, number>> = {};
    for (const name of MEASURES) {
      if (Math.abs(by[name] ?? 0) > UNSEEN) measures[name] = this.start[name] + (by[name] ?? 0);
    }
    this.#write(measures, 100);
  }

  #field(name: Measure): Field {
    return measureField(this.kind, this.node, name);
  }

  #write(measures: Partial<Record<Measure, number>>, stepsPerUnit: number = 1): void {
    const values: [Field, string][] = [];
    for (const name of MEASURES) {
      const number = measures[name];
      if (number === undefined) continue;
      const field = this.#field(name);
      const cssUnit = name === 'rotate' ? 'deg' : 'px';
      const unit = field.numeric ? '' : cssUnit;
      values.push([field, `${clamp(Math.round(number * stepsPerUnit) / stepsPerUnit, field)}${unit}`]);
      if (field.inline && this.#position === 'static' && (name === 'left' || name === 'top')) {
        values.push([styleField('position', 'Select', ''), 'relative']);
      }
    }
    this.#session.draft({ kind: 'attributes', id: this.node.id, changes: writeFields(this.node, values) });
  }
}
