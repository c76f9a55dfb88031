// What the page does while its program is on the way: it shows a preview of a built-in example, a step of the
// theorem or a stop of the lesson, and it keeps what the user presses. The build joins this file to loader.js.

/**
 * @typedef {{name: string, arg: string}} Press An action, as data-do and data-arg hold it.
 *
 * @typedef {object} Preview See previews.go.
 * @property {string} name
 * @property {string} board
 * @property {string} boardSize
 * @property {{minWidth: number, minRatio: number, picture?: string, script?: string}[]} stages
 * @property {number} rest
 * @property {Record<string, string>} html
 * @property {Record<string, string>} values
 */

/** @param {string} previews The names of the previews' scripts, each with its hash, separated by spaces. */
window.meanderWait = (previews) => {
  const root = document.documentElement;
  /** @param {string} id */
  const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
  const ended = new AbortController();
  /** @type {(name: string, handle: (event: any) => void) => void} */
  const on = (name, handle) => addEventListener(name, handle, { signal: ended.signal });
  const parsed = new Promise((done) => on("DOMContentLoaded", done));
  /** @type {Press[]} */
  const presses = [];
  /** Lists the fields, which are inert until the program is there to read them. */
  const fields = () => /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("#app :is(input, textarea)"));
  let wanted = "";
  /** The previews through which Next and Play go by themselves, and the step that each shows. */
  const opening = { "example-paper": "overview", "step-theorem1": "theorem.1", "step-theorem2": "theorem.2", "step-theorem3": "theorem.3" };
  const openingNames = Object.keys(opening);
  let playing = false;
  let restEnds = 0;
  let restTimer = 0;
  /** @type {Preview | undefined} */
  let shown;
  /** @param {string} src */
  const addScript = (src) => document.head.append(Object.assign(document.createElement("script"), { src }));
  const stageSize = new ResizeObserver(showStage);

  /** Applies the link's theme and layout, which the first paint needs, and asks for its preview. */
  function followLink() {
    const link = new URLSearchParams(location.hash.slice(1));
    if (link.get("embed") === "1") root.dataset.embed = "true";
    if (link.get("board") === "0") root.dataset.noBoard = "true";
    if (link.get("theme")) root.dataset.theme = link.get("theme") ?? "";
    root.toggleAttribute(
      "data-lesson",
      ["lesson", "course", "practice", "ask"].some((key) => link.has(key)),
    );
    const changesNoPicture = /^(v|example|follow|theme|embed|board|present|speed|moments|until|end)$/;
    const changesStop = ["course", "practice", "tried"].some((key) => link.has(key));
    if (link.has("lesson") && !changesStop) preview(`lesson-${link.get("lesson")}`);
    else if ([...link.keys()].every((key) => changesNoPicture.test(key))) preview(`example-${link.get("example") ?? "paper"}`);
    else preview("");
  }

  /** @param {string} name */
  function preview(name) {
    wanted = name;
    shown = undefined;
    root.removeAttribute("data-poster");
    const file = previews.split(" ").find((file) => file.replace(/-\w+$/, "") === name);
    if (file) addScript(`previews/${file}.js`);
  }

  window.meanderPreview = async (arrived) => {
    await parsed;
    if (ended.signal.aborted || arrived.name !== wanted) return;
    shown = arrived;
    const loading = byId("loading");
    for (const [id, html] of Object.entries(shown.html)) byId(id).innerHTML = html;
    for (const [id, value] of Object.entries(shown.values)) byId(id).value = value;
    byId("aside").prepend(loading);
    if (playing) rest(shown.rest);
    root.toggleAttribute("data-lesson", shown.name.startsWith("lesson"));
    root.dataset.poster = shown.name;
    root.style.setProperty("--board-size", shown.boardSize);
    showPicture("board", shown.board);
    showPicture("letters", "");
    // Observing afresh gives a report as soon as the style sheet has laid the stage out.
    stageSize.disconnect();
    stageSize.observe(byId("stage"));
  };

  /** Picks the stage's picture by the same rule as stage.FormatFor. */
  function showStage() {
    if (root.dataset.renderer) return stageSize.disconnect(); // The program has drawn its own.
    const { width, height } = byId("stage").getBoundingClientRect();
    const best = shown?.stages.findLast(({ minWidth, minRatio }) => width >= minWidth && height >= minRatio * width);
    if (best?.picture) showPicture("letters", best.picture);
    if (best?.script) {
      addScript(best.script);
      best.script = undefined;
    }
  }

  window.meanderOpening = ([format, picture]) => {
    if (shown?.name !== "example-paper") return;
    shown.stages[format].picture = picture;
    showStage();
  };

  /**
   * Gives an element its background in each theme.
   * @param {string} id
   * @param {string} picture SVG in which each colour is a pair, "#light|#dark".
   */
  function showPicture(id, picture) {
    for (const [theme, colour] of Object.entries({ light: "$1", dark: "$2" })) {
      const svg = picture.replace(/(#\w{6})\|(#\w{6})/g, colour);
      byId(id).style.setProperty(`--${theme}`, svg ? `url("data:image/svg+xml,${encodeURIComponent(svg)}")` : "none");
    }
  }

  /**
   * Keeps a press for the program. Next and Back add up. Any other press replaces an earlier one of the same name.
   * @param {string} name
   * @param {string} arg
   */
  function keep(name, arg) {
    const earlier = presses.findIndex((press) => press.name === name);
    if (earlier >= 0 && name !== "next" && name !== "back") presses.splice(earlier, 1);
    presses.push({ name, arg });
  }

  /**
   * Answers Play, Next or Back with a preview, if there is one for where it leads and no other press is waiting.
   * @param {string} name
   * @returns {boolean} whether it did
   */
  function answer(name) {
    const at = openingNames.indexOf(wanted);
    const steps = { play: 1, next: 1, back: -1 }[name];
    if (at < 0 || !steps || !previews || presses.some((press) => press.name !== "step")) return false;
    if (name === "play" && playing) {
      setPlaying(false);
      return true;
    }
    if (!openingNames[at + steps]) return false;
    setPlaying(name === "play");
    goTo(at + steps);
    return true;
  }

  /** @param {number} at The index of the preview to go to, in openingNames. */
  function goTo(at) {
    restEnds = Number.POSITIVE_INFINITY; // The rest begins when the preview has come.
    keep("step", Object.values(opening)[at]);
    preview(openingNames[at]);
  }

  /** @param {boolean} on */
  function setPlaying(on) {
    playing = on;
    clearTimeout(restTimer);
    byId("play").textContent = on ? "Pause" : "Play";
  }

  /** @param {number} milliseconds How long Play stays on this preview. On the last one, it waits for the program. */
  function rest(milliseconds) {
    const next = openingNames.indexOf(wanted) + 1;
    restEnds = performance.now() + milliseconds;
    if (openingNames[next]) restTimer = window.setTimeout(() => goTo(next), milliseconds);
  }

  /**
   * Answers a press, or else keeps it and marks its control.
   * @param {HTMLElement} control
   * @param {string} arg
   */
  function hear(control, arg) {
    const name = control.dataset.do ?? "";
    if (answer(name)) return;
    setPlaying(false);
    keep(name, arg);
    control.setAttribute("aria-busy", "true");
    byId("loading").firstChild?.replaceWith("Got it: that will happen once Meander has loaded. ");
    if (name === "example" || (name === "lesson" && arg !== "0")) preview(`${name}-${arg}`);
    if (name === "stop") preview(`lesson-${arg}`);
  }

  root.dataset.waiting = "true";
  followLink();
  on("hashchange", () => {
    presses.length = 0;
    if (playing) setPlaying(false);
    followLink();
  });
  on("DOMContentLoaded", () => {
    for (const field of fields()) field.inert = true;
  });
  on("click", ({ target }) => {
    const button = target.closest("button[data-do]");
    if (button) hear(button, button.dataset.arg ?? "");
  });
  on("change", ({ target }) => target.dataset.do && hear(target, target.value));
  on("keydown", ({ key, target, altKey }) => {
    if (altKey || target.closest("select")) return;
    if (key === "ArrowRight") hear(byId("next"), "");
    if (key === "ArrowLeft") hear(byId("back"), "");
  });

  return {
    /** Ends the wait, and returns the presses. */
    end() {
      ended.abort();
      clearTimeout(restTimer);
      // Play goes on after what is left of its rest. That is infinite until the preview has come, so it is capped.
      if (playing) keep("play-on", String(Math.max(0, Math.min(restEnds - performance.now(), 30_000))));
      playing = false;
      delete root.dataset.waiting;
      for (const field of fields()) field.inert = false;
      for (const control of document.querySelectorAll("[aria-busy]")) control.removeAttribute("aria-busy");
      return presses.splice(0);
    },
  };
};
