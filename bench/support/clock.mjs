/**
 * Gives the page `threadTime()`, which resolves to the milliseconds of processor time that its main thread has
 * used. Unlike the time of day, that does not run on while another process has the processor.
 */
export async function installThreadClock(devtools) {
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await devtools.send('Runtime.enable');
  await devtools.send('Runtime.addBinding', { name: 'askForThreadTime' });
  await devtools.send('Runtime.evaluate', {
    expression: `window.threadTime = () => new Promise((resolve) => {
      window.answerThreadTime = resolve;
      askForThreadTime('');
    });`,
  });

  async function answer() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    const seconds = metrics.find(({ name }) => name === 'ThreadTime').value;
    await devtools.send('Runtime.evaluate', { expression: `answerThreadTime(${seconds * 1000})` });
  }
  // The page may close before it has confirmed the last answer.
  devtools.on('Runtime.bindingCalled', () => answer().catch(() => {}));
}
