import { css } from 'lamella';

/** The inspector's rows and controls. */
export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .title {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 12px 16px 4px;
  }
  .title > .symbol {
    font-size: 15px;
  }
  .title > div {
    min-width: 0;
  }
  .title h2 {
    font-size: 14px;
    font-weight: 650;
  }
  .title p {
    color: var(--muted);
    font-size: 12px;
  }
  .page-title {
    padding: 4px 16px 0;
  }
  .commands {
    display: flex;
    flex-wrap: wrap;
    padding: 4px 10px;
    border-bottom: 1px solid var(--line);
  }
  .commands > :nth-last-child(2) {
    margin-inline-start: auto;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 12px 16px;
    border: 0;
  }
  fieldset + fieldset {
    border-top: 1px solid var(--line);
  }
  legend {
    float: inline-start;
    width: 100%;
    padding: 0 0 4px;
  }
  .row {
    display: grid;
    clear: both;
    grid-template-columns: 88px minmax(0, 1fr);
    gap: 8px;
    padding-block: 3px;
  }
  .row > label {
    display: flex;
    align-items: center;
    height: var(--control);
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .control {
    position: relative;
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .control input[type='number'] {
    padding-inline-end: 48px;
    appearance: textfield;
    font-variant-numeric: tabular-nums;
  }
  ::-webkit-inner-spin-button {
    appearance: none;
  }
  .control > .unit {
    position: absolute;
    inset-inline-end: 1px;
    width: auto;
    padding: 0 8px;
    border: 0;
    background: none;
    color: var(--muted);
    font-size: 12px;
    text-align: end;
    appearance: none;
  }
  span.unit {
    pointer-events: none;
  }
  select.unit {
    color: var(--accent);
    font-weight: 600;
    cursor: pointer;
  }
  [type='color'] {
    flex: none;
    width: var(--control);
    height: var(--control);
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 7px;
    overflow: hidden;
    background: none;
    appearance: none;
    cursor: pointer;
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
    border-radius: 0;
  }
  ::-moz-color-swatch {
    border: 0;
  }
  .clear {
    background: repeating-conic-gradient(var(--line) 0 25%, transparent 0 50%) 0 0 / 10px 10px;
  }
  .clear::-webkit-color-swatch {
    opacity: 0;
  }
  .clear::-moz-color-swatch {
    opacity: 0;
  }
  .asset {
    flex: 1;
  }
  dialog {
    width: 420px;
  }
  dialog label {
    display: grid;
    gap: 6px;
    margin-bottom: 14px;
  }
  ::file-selector-button {
    height: var(--control);
    margin-inline-end: 10px;
    padding: 0 10px;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }
  .actions {
    display: flex;
    gap: 8px;
    margin-top: 20px;
  }
  .actions > :nth-child(3) {
    margin-inline-start: auto;
  }
`;
