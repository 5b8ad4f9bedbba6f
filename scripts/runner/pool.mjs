/**
 * A launcher that gives each running test file a browser of its own. The runner would open tabs in one browser,
 * but focus, keys and the pointer belong to one tab at a time. `launch` makes the launcher of one browser.
 */
export function launcherPool(launch) {
  const first = launch();
  const all = [first];
  const idle = [first];
  const bySession = new Map();
  let settings;

  async function launchAnother() {
    const launcher = launch();
    all.push(launcher);
    await launcher.initialize?.(...settings);
    return launcher;
  }

  // A debug session is not in the map, and belongs to the first.
  const launcherOf = (id) => bySession.get(id) ?? first;

  return {
    name: first.name,
    type: first.type,
    async initialize(...given) {
      settings = given;
      await first.initialize?.(...settings);
    },
    async startSession(id, url) {
      const launcher = idle.pop() ?? (await launchAnother());
      bySession.set(id, launcher);
      await launcher.startSession(id, url);
    },
    async stopSession(id) {
      const launcher = launcherOf(id);
      const result = await launcher.stopSession(id);
      bySession.delete(id);
      idle.push(launcher);
      return result;
    },
    stop: () => Promise.all(all.map((launcher) => launcher.stop())),
    isActive: (id) => launcherOf(id).isActive(id),
    getBrowserUrl: (id) => launcherOf(id).getBrowserUrl(id),
    getPage: (id) => launcherOf(id).getPage(id),
    startDebugSession: (id, url) => first.startDebugSession(id, url),
  };
}
