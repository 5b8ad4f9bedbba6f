import { css } from 'lamella';

/** The editor's colours and layout. */
export const styles = css`
  :host {
    display: block;
    height: 720px;
    container-type: inline-size;
  }
  :host([hidden]) {
    display: none;
  }
  .editor {
    all: initial;
    --panel: light-dark(#fff, #161e21);
    --stage: light-dark(#eef0ee, #0c1113);
    --field: light-dark(#f7f8f7, #10171a);
    --hover: light-dark(#15211f0f, #ffffff12);
    --line: light-dark(#dfe3e0, #29363a);
    --ink: light-dark(#15211f, #e8eeec);
    --muted: light-dark(#55625f, #9db0ac);
    --accent: var(--lm-editor-accent, light-dark(#0b6b63, #5ad8c2));
    --tint: color-mix(in srgb, var(--accent) 12%, var(--panel));
    --control: 30px;
    position: relative;
    display: grid;
    grid-template:
      'bar bar bar' auto
      'palette canvas inspector' minmax(0, auto)
      'outline canvas inspector' minmax(36%, 1fr)
      / 256px minmax(0, 1fr) 288px;
    height: 100%;
    overflow: hidden;
    background: var(--panel);
    color: var(--ink);
    color-scheme: inherit;
    font:
      13px/1.4 Inter,
      system-ui,
      sans-serif;
  }
  @media (pointer: coarse) {
    .editor {
      --control: 36px;
    }
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    grid-area: bar;
    align-items: center;
    gap: 6px;
    min-height: 52px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
  .tools {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 4px;
  }
  .tools select {
    width: auto;
    margin-inline: 8px;
  }
  lm-editor-palette {
    grid-area: palette;
    border-inline-end: 1px solid var(--line);
  }
  .outline {
    display: flex;
    flex-direction: column;
    grid-area: outline;
    min-height: 0;
    border-top: 1px solid var(--line);
    border-inline-end: 1px solid var(--line);
  }
  lm-editor-canvas {
    grid-area: canvas;
  }
  lm-editor-inspector {
    grid-area: inspector;
    border-inline-start: 1px solid var(--line);
  }
  lm-editor-status {
    z-index: 1;
    grid-area: canvas;
    place-self: end center;
    margin: 16px;
    pointer-events: none;
  }
  .keys {
    display: grid;
    grid-template-columns: auto auto;
    gap: 7px 28px;
    margin: 0;
  }
  .keys dd {
    margin: 0;
    color: var(--muted);
  }
  kbd {
    font: inherit;
    font-weight: 600;
  }
  @container (width < 1200px) {
    .editor {
      grid-template-columns: 224px minmax(0, 1fr) 264px;
    }
  }
  @container (width < 940px) {
    .editor {
      grid-template:
        'bar bar bar' auto
        'canvas canvas canvas' minmax(0, 4fr)
        'palette outline inspector' minmax(0, 3fr)
        / minmax(0, 1fr) minmax(0, 1fr) minmax(264px, 1.15fr);
    }
    lm-editor-canvas {
      border-bottom: 1px solid var(--line);
    }
    .outline {
      border: 0;
    }
  }
  @container (width < 640px) {
    .editor {
      grid-template: 'bar' auto 'canvas' 320px 'inspector' 380px 'palette' max-content 'outline' 320px / minmax(
          0,
          1fr
        );
      overflow: auto;
    }
    lm-editor-palette {
      border-block: 1px solid var(--line);
    }
  }
`;
