// @ts-expect-error The step is a number.
export const wrongType = <step-counter stepSize="five" />;
// @ts-expect-error There is no such prop.
export const unknownProp = <lm-popup lable="Details" />;
// @ts-expect-error There is no such tag.
export const unknownTag = <lm-nothing />;
// @ts-expect-error The detail has a name and a reason.
export const wrongDetail = <lm-popup onenter={(event) => event.detail.nothing} />;
export const typedRef = <lm-popup ref={(popup) => void popup?.enterState()} className="wide" />;
