// Loads the Go program, and does what must happen before it runs. This is a
// classic script, since a module would need CORS in a sandboxed iframe.

/**
 * @typedef {object} Methods What the Go program offers. Those that take text return an error message, or "".
 * @property {(text: string) => string} load
 * @property {(step: string) => string} goTo
 * @property {() => string} text
 * @property {() => string} result
 * @property {() => string} decision
 * @property {() => string} pushed
 * @property {() => string} squares
 * @property {() => string} exercise
 * @property {() => string} svg
 *
 * @typedef {object} Host What the loader offers the Go program.
 * @property {() => boolean} frame Runs the animation frame that Ebiten last asked for, and says whether it asked for another.
 * @property {boolean} ebitenHasPanicked The page was reloaded for that reason, and must keep to SVG.
 * @property {(methods: Methods) => void} ready
 * @property {() => Press[]} takePresses Hands over what was pressed before the program ran.
 * @property {() => void} release Gives the keys to the page around an embed.
 * @property {() => void} setFormulas Sets those in the page, as soon as the script for that has come.
 * @property {Formula[]} formulas Those of the lesson on show.
 * @property {() => Promise<string>} checkFormulas Says which cannot be set, if any.
 * @property {(parent: Element, boxes: Uint8Array) => void} place Gives each child its left, top, width and height, which come as floats.
 * @property {string} address The latest state, which the address bar may lag behind.
 */

(() => {
  const root = document.documentElement;
  const settings = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  // The program's first byte tells how it is packed, or that the host has unpacked it.
  const XZ = 0xfd;
  const GZIP = 0x1f;
  const WASM = 0x00;

  const waiting = window.meanderWait(settings.previews ?? "");

  // A snippet keeps its picture over this frame until it hears that there is something to see.
  const woken = window.name === "meander-woken";
  /** @param {string} news */
  const tell = (news) => woken && parent.postMessage(news, "*");
  tell("meander-loading");

  /** @type {Methods | undefined} */
  let methods;
  /** @type {FrameRequestCallback | undefined} */
  let heldFrame;
  /** @type {WeakMap<Element, string>} The box that each button was last given. */
  const placed = new WeakMap();
  let ebitenIsAtWork = false;
  const PANICKED = "Ebiten panicked";
  /** @type {Host} */
  const host = {
    address: "",
    ebitenHasPanicked: history.state === PANICKED,
    ready() {},
    takePresses: waiting.end,
    release: () => (woken ? parent.parent : parent).focus(),
    setFormulas() {
      if (window.meanderFormulas) window.meanderFormulas.setAll(host.formulas);
      else formulas().then(host.setFormulas, () => {}); // They stay as typed.
    },
    formulas: [],
    checkFormulas: async () => (await formulas()).check(host.formulas),
    place(parent, boxes) {
      const lengths = new Float32Array(boxes.buffer);
      for (const [i, child] of [...parent.children].entries()) {
        const [left, top, width, height] = lengths.subarray(4 * i, 4 * i + 4);
        const box = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
        if (placed.get(child) !== box) /** @type {HTMLElement} */ (child).style.cssText = box;
        placed.set(child, box);
      }
    },
    frame() {
      const run = heldFrame;
      heldFrame = undefined;
      ebitenIsAtWork = true;
      run?.(performance.now());
      return !ebitenIsAtWork;
    },
  };

  /** @type {Promise<unknown> | undefined} */
  let fetchingFormulas;
  async function formulas() {
    fetchingFormulas ??= window.meanderFormulas ? Promise.resolve() : script(settings.formulas);
    await fetchingFormulas;
    if (!window.meanderFormulas) throw new Error("the host sent something else in place of the script");
    return window.meanderFormulas;
  }

  const parsed = new Promise((done) => addEventListener("DOMContentLoaded", done));
  const ready = new Promise((resolve, reject) => {
    host.ready = (offered) => {
      methods = offered;
      tell("meander-started");
      resolve(undefined);
    };
    run().then(
      () => {
        if (ebitenIsAtWork && reloadOnSVG()) return;
        reject(fail("Meander has stopped because of a fault of its own. Your problem is safe: reload to go on with it."));
      },
      (error) => parsed.then(() => reject(fail(`Meander could not start: ${error.message}`))),
    );
  });
  ready.catch(() => {}); // The page has said so already.

  const program = () => {
    if (!methods) throw new Error("Meander is not running: await meander.ready first");
    return methods;
  };
  /** @param {string} message */
  const throwIf = (message) => {
    if (message) throw new Error(message);
  };
  window.meander = {
    ready,
    load: (text) => throwIf(program().load(String(text))),
    goTo: (step) => throwIf(program().goTo(String(step))),
    text: () => program().text(),
    result: () => JSON.parse(program().result()),
    decision: () => JSON.parse(program().decision()),
    pushed: () => program().pushed(),
    squares: () => JSON.parse(program().squares()),
    exercise: () => JSON.parse(program().exercise()),
    svg: () => program().svg(),
  };

  /** Runs the Go program. The promise is fulfilled only if the program dies. */
  async function run() {
    if (typeof DecompressionStream !== "function" || !CSS.supports("selector(:has(a)) and (container-type: size)")) {
      throw new Error(`this browser is too old. It needs ${settings.browsers}, or later.`);
    }
    if (typeof WebAssembly !== "object") throw new Error("this browser has WebAssembly turned off.");
    // The single file has its program further down. Otherwise it is fetched at once, while the picture loads.
    if (!settings.program) await parsed;
    const module = await compile();
    const go = new window.Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);

    await parsed;

    const endImport = confineEbiten();
    Object.defineProperty(window, "meanderHost", {
      configurable: true,
      get() {
        endImport(); // The imports are done, and main has begun.
        return host;
      },
    });
    await go.run(instance);
  }

  /**
   * Ebiten takes hold of the window when it is imported. This gives it stand-ins, so that it draws only when
   * the program asks. The function returned puts the real things back.
   */
  function confineEbiten() {
    // It asks for gamepads every frame, which throws where a host forbids them.
    Object.defineProperty(navigator, "getGamepads", { value: () => [] });
    const { requestAnimationFrame, addEventListener, ResizeObserver } = window;
    Object.assign(window, {
      // It keeps the requestAnimationFrame that it finds, and would call it for ever.
      /** @param {FrameRequestCallback} callback */
      requestAnimationFrame(callback) {
        heldFrame = callback;
        ebitenIsAtWork = false;
        return 0;
      },
      // It draws whenever the window or its canvas is resized, even if it has no WebGL context to draw with.
      addEventListener() {},
      ResizeObserver: undefined,
    });
    return () => Object.assign(window, { requestAnimationFrame, addEventListener, ResizeObserver });
  }

  /** Gets the program, and Go's runtime beside it. This is apart from run, which never returns, so that its streams are let go. */
  async function compile() {
    const runtime = window.Go ? undefined : script(settings.runtime);
    const [{ bytes, start }] = await Promise.all([fetchProgram(), runtime]);
    try {
      // The stream is relabelled, so the host's MIME type does not matter.
      return await WebAssembly.compileStreaming(new Response(unpack(bytes, start), { headers: { "Content-Type": "application/wasm" } }));
    } catch (error) {
      // A policy that forbids WebAssembly is no fault of the download.
      if (/Content.Security.Policy|CSP/i.test(String(error))) throw error;
      throw new Error("its download was cut short or damaged. Check your connection, and reload.");
    } finally {
      // The unpacker would keep its 16 MB of memory for another file.
      if (start === XZ) window["xz-decompress"].XzReadableStream._moduleInstance = undefined;
    }
  }

  /** Tries the packed program, and then its copy in a script, which is a third larger. */
  async function fetchProgram() {
    // A file, and a sandboxed frame, may not fetch. They may load a script.
    const mayFetch = settings.program && location.protocol !== "file:" && self.origin !== "null";
    if (mayFetch) {
      const program = await download()
        .then(peek)
        .catch(() => undefined);
      if (program && [XZ, GZIP, WASM].includes(program.start)) return program;
    }
    if (!window.meanderProgram) await script(settings.fallback);
    if (!window.meanderProgram) await window.meanderRecover?.();
    if (!window.meanderProgram) throw new Error("the host sent something else in place of its program, or only a part of it.");
    const text = atob(window.meanderProgram);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    window.meanderProgram = undefined;
    return peek(new Blob([bytes]).stream());
  }

  /** @returns {Promise<ReadableStream<BufferSource>>} */
  async function download() {
    const response = await fetch(settings.program ?? "", { priority: "low" });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    let received = 0;
    return response.body.pipeThrough(
      new TransformStream({
        transform(chunk, next) {
          received += chunk.length;
          document.getElementById("progress")?.setAttribute("value", String(received / Number(settings.bytes)));
          next.enqueue(chunk);
        },
      }),
    );
  }

  /**
   * Reads the first byte of a stream, and leaves the stream whole.
   * @param {ReadableStream<BufferSource>} stream
   */
  async function peek(stream) {
    const [probe, bytes] = stream.tee();
    const reader = probe.getReader();
    const chunk = /** @type {Uint8Array | undefined} */ ((await reader.read()).value);
    reader.cancel().catch(() => {}); // The other branch reports any failure.
    return { bytes, start: chunk?.[0] ?? -1 };
  }

  /**
   * Unpacks the program as it arrives.
   * @param {ReadableStream<BufferSource>} bytes
   * @param {number} start Its first byte.
   */
  function unpack(bytes, start) {
    if (start === XZ) return new window["xz-decompress"].XzReadableStream(bytes);
    return start === GZIP ? bytes.pipeThrough(new DecompressionStream("gzip")) : bytes;
  }

  /** @param {string | undefined} src */
  function script(src) {
    return new Promise((onload, reject) => {
      const onerror = async () => {
        await window.meanderRecover?.();
        reject(new Error(`the file ${src} could not be loaded.`));
      };
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  }

  /** A panic in Ebiten ends the whole program. This starts it again on the same problem, and says whether it could. */
  function reloadOnSVG() {
    try {
      history.replaceState(PANICKED, "", host.address ? `#${host.address}` : location.href);
    } catch {
      return false;
    }
    location.reload();
    return true;
  }

  /** @param {string} message */
  function fail(message) {
    methods = undefined;
    waiting.end();
    tell("meander-started");
    root.dataset.failed = "true";
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    byId("app").inert = true;
    byId("failure").hidden = false;
    byId("failure-text").textContent = message;
    byId("reload").onclick = () => {
      if (host.address) location.replace(`#${host.address}`);
      location.reload();
    };
    return new Error(message);
  }
})();
