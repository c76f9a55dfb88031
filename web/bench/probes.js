// Functions that run inside the page being measured.

/** Counts draw calls and script time, and keeps hold of the wasm memory. Runs before the page's own scripts. */
export function instrument() {
  const probe = { script: 0, longestTimer: 0, draws: 0, memory: undefined };
  window.probe = probe;
  let depth = 0;
  /** @param {Function} f */
  const timed = (f) =>
    function (...args) {
      const start = depth++ ? 0 : performance.now();
      const result = f.apply(this, args);
      if (!--depth) probe.script += performance.now() - start;
      return result;
    };
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (name, f, options) {
    addEventListener.call(
      this,
      name,
      /^(pointerup|pointermove|click|keydown|input)$/.test(name) && typeof f === "function" ? timed(f) : f,
      options,
    );
  };
  const { requestAnimationFrame } = window;
  window.requestAnimationFrame = (f) => requestAnimationFrame(timed(f));
  const { setTimeout } = window;
  window.setTimeout = (f, ...rest) =>
    setTimeout(
      () => {
        const start = performance.now();
        f();
        probe.longestTimer = Math.max(probe.longestTimer, performance.now() - start);
      },
      ...rest,
    );

  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    probe.draws++;
    drawElements.apply(this, args);
  };
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    if (result instanceof WebAssembly.Instance) probe.memory = result.exports.mem; // The unpacker's result is a pair.
    return result;
  };
}

/**
 * Frames a second, over those frames in which something was drawn. Play rests between steps, and draws nothing then.
 * Where the rests leave too few frames to judge by, it goes on, for up to five times as long.
 * @param {number} milliseconds
 */
export async function frameRate(milliseconds) {
  const enoughFrames = 30;
  let frames = 0;
  let time = 0;
  const start = await new Promise(requestAnimationFrame);
  let last = start;
  while (last - start < (frames < enoughFrames ? 5 : 1) * milliseconds) {
    const draws = window.probe.draws;
    const now = await new Promise(requestAnimationFrame);
    if (window.probe.draws > draws) {
      frames++;
      time += now - last;
    }
    last = now;
  }
  return (1000 * frames) / time;
}

/** The floor's whole page. It unpacks its program as Meander does. */
export async function runFloor() {
  const ready = new Promise((firstFrame) => Object.assign(window, { firstFrame }));
  window.meander = { ready };
  const go = new Go();
  const program = (await fetch("floor.wasm.gz")).body.pipeThrough(new DecompressionStream("gzip"));
  const wasm = new Response(program, { headers: { "Content-Type": "application/wasm" } });
  go.run((await WebAssembly.instantiateStreaming(wasm, go.importObject)).instance);
}
