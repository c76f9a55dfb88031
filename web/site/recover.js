// After an update, a cached index.html names files that have gone. This script keeps one name in every release, so it can
// still load, and it asks once for the page under an address that no cache has seen.
(() => {
  const address = new URL(location.href);
  let spent = location.protocol === "file:" || address.searchParams.has("fresh");
  /** @type {Promise<void> | undefined} It never settles, since the page is leaving. */
  let leaving;

  window.meanderRecover = () => {
    if (!spent) {
      address.hash = location.hash;
      address.searchParams.set("fresh", String(Date.now()));
      location.replace(address);
      leaving = new Promise(() => {});
    }
    spent = true;
    return leaving;
  };

  if (address.searchParams.has("fresh")) {
    address.searchParams.delete("fresh");
    try {
      history.replaceState(null, "", address); // Shared links should not carry the parameter.
      fetch(address, { cache: "reload", mode: "no-cors" }).catch(() => {}); // This replaces the stale page in the cache.
    } catch {
      // A sandbox may forbid it, which costs only a longer link.
    }
  }
  // Only the files that the page itself names count: a host or an extension may add others. The loader sees to those it adds.
  const ownFile = /^(start|meander)-[0-9a-f]+\./;
  addEventListener(
    "error",
    ({ target }) => {
      if (!(target instanceof HTMLScriptElement || target instanceof HTMLLinkElement)) return;
      if (ownFile.test(target.getAttribute("src") ?? target.getAttribute("href") ?? "")) window.meanderRecover?.();
    },
    true,
  );
  // The first release's page asks for this script as its loader.
  if (document.currentScript?.dataset.program) window.meanderRecover();
})();
