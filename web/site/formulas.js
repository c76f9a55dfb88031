// Sets a lesson's formulas with Temml. The build puts Temml, its style sheet and its font before this script, and the
// loader fetches it only for a lesson that needs it.

window.meanderFormulas = (() => {
  const { css, font } = window.meanderTemml;
  // A constructed style sheet and a font made from bytes need no permission from a content policy.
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

  /** The most times that the macros of one formula may be expanded, which stops one that calls itself. */
  const MOST_EXPANSIONS = 1000;

  /** @type {WeakMap<Formula[], HTMLElement[]>} Each lesson's formulas, once set. One that failed has the reason as its title. */
  const lessons = new WeakMap();

  /**
   * Sets all of a lesson's formulas together, since one may refer to another that is at a different stop.
   * @param {Formula[]} formulas
   */
  function setLesson(formulas) {
    const known = lessons.get(formulas);
    if (known) return known;
    const holders = formulas.map(set);
    const all = Object.assign(document.createElement("div"), { hidden: true });
    all.append(...holders);
    resolveReferences(all);
    for (const part of all.querySelectorAll("[id], [href]")) {
      part.removeAttribute("id"); // A label could take the name of a part of the page.
      part.removeAttribute("href");
    }
    for (const symbol of all.querySelectorAll("mi, mn")) dress(symbol);
    lessons.set(formulas, holders);
    return holders;
  }

  /** @param {Formula} formula */
  function set({ tex, display }) {
    const holder = document.createElement("span");
    const options = { displayMode: display, trust: false, throwOnError: true, maxExpand: MOST_EXPANSIONS, maxSize: [20, 200], wrap: "tex" };
    try {
      window.temml.render(tex, holder, options);
    } catch (error) {
      holder.title = reason(error);
    }
    return holder;
  }

  /**
   * Runs Temml's post-processing, which looks for labels in the whole document. Equations then get their numbers as
   * text, since Temml's counter would start again at each stop.
   * @param {HTMLElement} all
   */
  function resolveReferences(all) {
    const numbered = [...all.querySelectorAll(".tml-eqn, .tml-tageqn")];
    const labels = numbered.map((equation) => equation.closest("mtr")?.id);
    for (const holder of all.children) {
      const lost = [...holder.querySelectorAll(".tml-ref")].some((ref) => !labels.includes(ref.getAttribute("href")?.slice(1)));
      if (!lost) continue;
      holder.setAttribute("title", "No numbered equation has that label");
      holder.replaceChildren();
    }
    document.body.append(all);
    try {
      window.temml.postProcess(all);
    } finally {
      all.remove();
    }
    for (const [i, number] of all.querySelectorAll(".tml-eqn").entries()) number.textContent = `(${i + 1})`;
    for (const equation of numbered) equation.classList.remove("tml-eqn", "tml-tageqn");
  }

  /**
   * Styles a letter as the pictures do, and sets data-name as package typeset does, so that pointing at a name lights its element.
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
  function reason(error) {
    const message = error instanceof Error ? error.message.trim().split(/ at (position|end of input)|\n/)[0] : String(error);
    return message.includes("Too many expansions") ? `Its macros pass the limit of ${MOST_EXPANSIONS} expansions` : message;
  }

  return {
    setAll(formulas) {
      for (const place of document.querySelectorAll("[data-formula]:not([data-tried])")) {
        const holder = setLesson(formulas)[Number(place.getAttribute("data-formula"))];
        place.toggleAttribute("data-tried", true);
        if (holder?.title) place.setAttribute("title", holder.title);
        else if (holder) place.replaceChildren(...holder.cloneNode(true).childNodes);
      }
    },

    check(formulas) {
      const sentences = setLesson(formulas).flatMap(({ title }, i) =>
        title ? [`The formula $${formulas[i].tex.slice(0, 80)}$ cannot be set, and is shown as typed. ${title.slice(0, 120)}.`] : [],
      );
      const faults = [...new Set(sentences)];
      const more = faults.length > 3 ? [`So are ${faults.length - 3} more.`] : [];
      return [...faults.slice(0, 3), ...more].join(" ");
    },
  };
})();
