export {};

declare global {
  // lit-analyzer's list of attributes is older than these, and it takes more from this comment.
  /**
   * @attr {string} commandfor - The id of the element that a press sends the command to.
   * @attr {string} command - What a press does, such as `--enter`, `--exit` or `--toggle`.
   * @attr popover - Makes the element a popover.
   * @attr {string} popovertarget - The id of the popover that a press shows or hides.
   * @attr {'show' | 'hide' | 'toggle'} popovertargetaction - What a press does to the popover.
   * @attr {boolean} inert - Takes the element out of use.
   */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It only carries the comment.
  interface HTMLElement {}
}
