// The globals that the loader reads and defines.
interface Window {
  /** From Go's wasm_exec.js. */
  Go: new () => { importObject: WebAssembly.Imports; mem: DataView; run(instance: WebAssembly.Instance): Promise<void> };
  /** From the package of that name, if the program is packed with xz. */
  "xz-decompress": {
    XzReadableStream: (new (packed: ReadableStream<BufferSource>) => ReadableStream<Uint8Array>) & { _moduleInstance?: unknown };
  };
  /** From the package of that name, with its style sheet and its font in base64. */
  temml: { render(tex: string, into: Element, options: object): void; postProcess(block: Element): void };
  meanderTemml: { css: string; font: string };
  /** From formulas.js. */
  meanderFormulas?: { setAll(formulas: Formula[]): void; check(formulas: Formula[]): string };
  /** From waiting.js. */
  meanderWait(previews: string): { end(): Press[] };
  /** Called by a preview's script. */
  meanderPreview?: (shown: Preview) => void;
  /** Called by the script that holds the opening picture in one format. */
  meanderOpening?: (arrived: [format: number, picture: string]) => void;
  /** The packed program in base64, where it cannot be fetched. */
  meanderProgram?: string;
  /** From recover.js. It fetches the page afresh, once; the promise is there only if it does. */
  meanderRecover?: () => Promise<void> | undefined;
  meander: {
    ready: Promise<unknown>;
    load(text: string): void;
    goTo(step: string): void;
    text(): string;
    result(): unknown;
    decision(): unknown;
    pushed(): string;
    squares(): unknown[];
    exercise(): { kind: string; solved: boolean } | null;
    svg(): string;
  };
}

interface Formula {
  tex: string;
  display: boolean;
}
