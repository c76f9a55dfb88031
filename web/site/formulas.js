// Sets a lesson's formulas with Temml. The build puts Temml, its style sheet and its font before this script, and the
// loader fetches it only for a lesson that needs it.

window.meanderFormulas = (() => {
  const { css, font } = window.meanderTemml;
  // Neither of these ways in needs anything of a content policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`${css}
    math { font-size: 1em; }
    mi, mn, mtext { font-family: var(--serif); }
    mi[data-italic] { text-transform: none; font-style: italic; }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.fonts.add(
    new FontFace(
      "Temml",
      Uint8Array.from(atob(font), (c) => c.charCodeAt(0)),
    ),
  );

  /**
   * Throws if the formula cannot be set.
   * @param {string} tex
   * @param {boolean} displayMode
   */
  function set(tex, displayMode) {
    const holder = document.createElement("span");
    window.temml.render(tex, holder, { displayMode, trust: false, throwOnError: true, maxExpand: 300, maxSize: [20, 200], wrap: "tex" });
    for (const part of holder.querySelectorAll("[id], [href]")) {
      part.removeAttribute("id"); // \label could take the name of a part of the page
      part.removeAttribute("href");
    }
    for (const symbol of holder.querySelectorAll("mi, mn")) dress(symbol);
    return holder.childNodes;
  }

  /**
   * Makes a letter look as it does in the pictures, and gives a name its key, as package typeset does.
   * @param {Element} symbol
   */
  function dress(symbol) {
    const name = symbol.textContent ?? "";
    const isLetter = /^[a-zA-Zα-ω]$/.test(name) && symbol.matches("mi:not([mathvariant])");
    symbol.toggleAttribute("data-italic", isLetter);
    if (isLetter && (name === "f" || name === "h")) symbol.classList.add(name);
    if (symbol.matches(":is(msub, msup, msubsup) > :not(:first-child), :is(msub, msup, msubsup) > :not(:first-child) *")) return;
    const subscript = symbol.matches(":is(msub, msubsup) > *") ? symbol.nextElementSibling?.textContent : "";
    symbol.setAttribute("data-name", name + subscript);
  }

  /** @param {unknown} error */
  const reason = (error) => (error instanceof Error ? error.message.trim().split(/ at (position|end of input)|\n/)[0] : String(error));

  return {
    setAll() {
      for (const formula of document.querySelectorAll("[data-tex]:not([data-tried])")) {
        formula.toggleAttribute("data-tried", true);
        try {
          formula.replaceChildren(...set(formula.getAttribute("data-tex") ?? "", formula.matches(".display > *")));
        } catch (error) {
          formula.setAttribute("title", reason(error));
        }
      }
    },

    check(formulas) {
      const faults = [...new Set(formulas)].flatMap((tex) => {
        try {
          set(tex, true);
          return [];
        } catch (error) {
          return [`The formula $${tex.slice(0, 80)}$ cannot be set, and is shown as typed. ${reason(error).slice(0, 120)}.`];
        }
      });
      const more = faults.length > 3 ? [`So are ${faults.length - 3} more.`] : [];
      return [...faults.slice(0, 3), ...more].join(" ");
    },
  };
})();
