new MutationObserver(() => {}).observe(document, { subtree: true, childList: true });

export {};
