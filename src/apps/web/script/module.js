// The compiled C: what it offers, and how texts and bytes get in and out of its memory.

/**
 * The functions that are marked FOR_HOST. A page, a viewport, a worker, a text and bytes are all
 * addresses.
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} _initialize
 * @property {(size: number) => number} allocate
 * @property {(isMac: boolean, hasTouch: boolean) => number} page_new
 * @property {(page: number, lecture: number, size: number) => void} page_build_in
 * @property {(page: number, link: number) => void} page_follow
 * @property {(page: number, memo: number, file: number, isKept: boolean) => void} page_return
 * @property {(page: number, text: number) => void} page_type
 * @property {(page: number, line: number) => void} page_put_cursor
 * @property {(page: number) => void} page_run
 * @property {(page: number) => void} page_start_again
 * @property {(page: number) => void} page_fetch_text
 * @property {(exercise: number) => void} page_choose_exercise
 * @property {(exercise: number, text: number) => void} page_share
 * @property {(text: number, cursor: number) => void} page_code_keys
 * @property {(page: number, width: number, height: number, ratio: number, hasTouch: boolean,
 *     wantsNoMotion: boolean) => void} page_resize
 * @property {(page: number, isDark: boolean) => void} page_system_theme
 * @property {(page: number) => void} page_frame
 * @property {(page: number) => void} page_hide
 * @property {(page: number, width: number, height: number, canSwap: boolean) => void}
 *     page_notes_resize
 * @property {(page: number, wasBlocked: boolean) => void} page_notes_closed
 * @property {(page: number) => void} page_fullscreen_refused
 * @property {(page: number, ofNotes: boolean) => number} page_viewport
 * @property {(viewport: number, key: number, code: number, shift: boolean, ctrl: boolean,
 *     alt: boolean, meta: boolean, repeated: boolean) => number} page_key
 * @property {(viewport: number, kind: number, x: number, y: number, byFinger: boolean) => void}
 *     page_handle
 * @property {(page: number, name: number, size: number) => number} page_takes
 * @property {(page: number, name: number, bytes: number, size: number) => void} page_open
 * @property {(worker: number) => void} job_run_here
 * @property {(worker: number) => void} job_run_away
 * @property {(worker: number, boards: number, atLeast: number) => void} job_progress
 * @property {(worker: number, bytes: number, size: number) => void} job_return
 */

/**
 * The imports of a module. Those that are not given fail, as the C library's calls for files should.
 * A Worker gets this function as text, so it uses nothing around it.
 * @param {WebAssembly.Module} module
 * @param {Record<string, Function>} host
 * @returns {WebAssembly.Imports}
 */
export function importsOf(module, host) {
    const badFile = 8;
    /** @type {Record<string, Record<string, Function>>} */
    const imports = {};
    for (const wanted of WebAssembly.Module.imports(module)) {
        imports[wanted.module] ??= {};
        imports[wanted.module][wanted.name] = host[wanted.name] ?? (() => badFile);
    }
    return imports;
}

export class Program {
    #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    #encoder = new TextEncoder();

    /** @param {WebAssembly.Module} module */
    constructor(module) {
        this.module = module;
        this.c = /** @type {Exports} */ ({});
        this.page = 0;
        /** @type {Window | null} */
        this.notesWindow = null;
    }

    /** @param {Record<string, Function>} host the functions of host.h */
    async start(host) {
        const instance = await WebAssembly.instantiate(this.module, importsOf(this.module, host));
        this.c = /** @type {Exports} */ (instance.exports);
        this.c._initialize();
        const hasTouch = matchMedia("(pointer: coarse)").matches;
        this.page = this.c.page_new(/^(Mac|iP)/.test(navigator.platform), hasTouch);
    }

    /** @param {Window} view the page's own window, or that of the notes */
    viewportOf(view) {
        return this.c.page_viewport(this.page, view !== window);
    }

    /**
     * @param {string} name
     * @param {Uint8Array} [bytes] none if the file cannot be read
     */
    open(name, bytes) {
        this.c.page_open(
            this.page,
            this.give(name),
            bytes ? this.give(bytes) : 0,
            bytes?.length ?? 0,
        );
    }

    /**
     * A view that holds until the memory grows.
     * @param {number} address
     * @param {number} [size]
     */
    bytes(address, size) {
        return new Uint8Array(this.c.memory.buffer, address, size);
    }

    /** @param {number} address */
    text(address) {
        const rest = this.bytes(address);
        return this.#decoder.decode(rest.subarray(0, rest.indexOf(0)));
    }

    /** @param {string} text in which a zero is replaced, as the C would stop there */
    encode(text) {
        return this.#encoder.encode(text.replaceAll("\0", "\uFFFD"));
    }

    /**
     * The C counts the bytes of a text, and a script its 16-bit units.
     * @type {(text: string, offset: number) => number}
     */
    indexAt(text, offset) {
        return this.#decoder.decode(this.encode(text).subarray(0, offset)).length;
    }

    /**
     * A copy that ends in a zero, for the C to free.
     * @param {Uint8Array | string} value
     */
    give(value) {
        const bytes = typeof value === "string" ? this.encode(value) : value;
        const address = this.c.allocate(bytes.length + 1);
        this.bytes(address).set(bytes);
        return address;
    }
}
