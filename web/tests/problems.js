// A word of some length in both kernels on a full board, as problem text. It is
// a product of symmetric words, and is the same on every run.
export function longProblem(letters, size = 8) {
  let seed = 1;
  const random = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  const range = (n) => [...Array(n).keys()];
  const name = (row, column) => `a${row * size + column + 1}`;
  const word = [];
  while (word.length + 4 <= letters) {
    const count = Math.min(1 + random(25), Math.floor((letters - word.length) / 4));
    const squares = range(count).map(() => ({
      rows: [random(size), random(size)],
      columns: [random(size), random(size)],
      sign: 1 - 2 * random(2),
    }));
    const part = (r, c, way) =>
      (way > 0 ? squares : squares.toReversed()).map((s) => name(s.rows[r], s.columns[c]) + (s.sign * way < 0 ? "^-1" : ""));
    word.push(...part(0, 0, 1), ...part(0, 1, -1), ...part(1, 1, 1), ...part(1, 0, -1));
  }
  const fibres = (cell) =>
    range(size)
      .map((i) =>
        range(size)
          .map((j) => cell(i, j))
          .join(" "),
      )
      .join(" | ");
  return `f: ${fibres(name)}\nh: ${fibres((column, row) => name(row, column))}\nword: ${word.join(" ")}\n`;
}

// A ring of 60 elements with one hole, a spare element, and a symmetric word on
// which the paper's method sticks: it goes round the hole and back, again and again.
export function holedProblem(letters) {
  const name = (row, column) => `r${row % 12}${"'".repeat((column - row + 12) % 12)}`;
  const lines = (cell) => [...Array(12).keys()].map((i) => [0, 1, 2, 3, 4].map((k) => cell(i, k)).join(" ")).join(" | ");
  const tour = [0, 4, 8].map((row) => `${name(row, row)}/${name(row, row + 4)}`).join(" ");
  const [f, h] = [lines((row, k) => name(row, row + k)), lines((column, k) => name(column - k + 12, column))];
  return `f: spare ${f}\nh: spare ${h}\nword: [${tour}, r1/r7]^${Math.ceil(letters / 16)}\n`;
}
