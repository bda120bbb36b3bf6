// Unpacks the module and the fonts, and gives the page its frames.

import { barFor } from "./bar.js";
import { Editor } from "./editor.js";
import { passFiles, passKeys, passPointer } from "./events.js";
import { jobsFor } from "./jobs.js";
import { Program } from "./module.js";
import { notesFor } from "./notes.js";
import { familyOf, paintingFor } from "./painting.js";
import { Sections } from "./sections.js";
import { element, isFramed, surroundingsFor, unlessRefused } from "./surroundings.js";

/** @param {Element} block of base64 */
function bytesOf(block) {
    const text = atob(block.textContent);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
}

async function compile() {
    const packed = new Blob([bytesOf(element("module"))]).stream();
    const unpacked = new Response(packed.pipeThrough(new DecompressionStream("gzip")));
    return WebAssembly.compile(await unpacked.arrayBuffer());
}

/** @type {(bytes: Uint8Array<ArrayBuffer>, font: number) => Promise<void>} */
async function loadFont(bytes, font) {
    document.fonts.add(await new FontFace(familyOf(font), bytes).load());
}

/**
 * A window that is covered gets no frames, and its timers are late. So both windows are asked, and
 * whichever answers first draws.
 * @param {Program} program
 */
function framesFor(program) {
    /** @type {(() => void)[]} */
    let cancellings = [];
    let isDue = false;
    let askedNotes = program.notesWindow;

    function cancel() {
        for (const cancelOne of cancellings) cancelOne();
        cancellings = [];
        isDue = false;
    }

    function draw() {
        cancel();
        program.c.page_frame(program.page);
    }

    /** @param {number} seconds */
    function wake(seconds) {
        if (isDue && askedNotes === program.notesWindow) return;
        cancel();
        askedNotes = program.notesWindow;
        isDue = seconds <= 0;
        for (const view of askedNotes ? [window, askedNotes] : [window]) {
            const id = isDue
                ? view.requestAnimationFrame(draw)
                : view.setTimeout(wake, Math.ceil(1000 * seconds), 0);
            cancellings.push(
                isDue ? () => view.cancelAnimationFrame(id) : () => view.clearTimeout(id),
            );
        }
    }

    return { wake };
}

/**
 * Gives the canvas one pixel for each of the screen's, and the page what it knows of the device.
 * @param {Program} program
 * @param {HTMLCanvasElement} canvas
 */
function followScreen(program, canvas) {
    const touch = matchMedia("(pointer: coarse)");
    const stillness = matchMedia("(prefers-reduced-motion: reduce)");
    let hasTouch = touch.matches;
    const main = /** @type {HTMLElement} */ (canvas.closest("main"));
    const label = main.getAttribute("aria-label") ?? ""; // a name, and then a sentence about keys
    /** @type {ResizeObserverSize | undefined} */
    let exact;

    /** @type {(length: number, told?: number) => number} */
    function pixels(length, told = 0) {
        const reckoned = length * devicePixelRatio;
        return Math.abs(told - reckoned) < 1 ? told : Math.round(reckoned);
    }

    function fit() {
        const box = canvas.getBoundingClientRect();
        const width = (canvas.width = pixels(box.width, exact?.inlineSize));
        const height = (canvas.height = pixels(box.height, exact?.blockSize));
        const { c, page } = program;
        main.setAttribute("aria-label", hasTouch ? label.split(".")[0] : label);
        // The buttons for writing code stay once they have come, as a tablet may have keys too.
        if (hasTouch) document.documentElement.classList.add("touched");
        c.page_resize(page, width, height, devicePixelRatio, hasTouch, stillness.matches);
        c.page_frame(page); // at once, as the canvas has been wiped
    }

    /** What was used last decides whether keys are named. @param {boolean} isTouch */
    function use(isTouch) {
        if (isTouch === hasTouch) return;
        hasTouch = isTouch;
        fit();
    }

    function followRatio() {
        const same = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
        same.addEventListener("change", followRatio, { once: true });
        fit();
    }

    const knowsPixels = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    new ResizeObserver(([entry]) => {
        exact = entry.devicePixelContentBoxSize?.[0];
        fit();
    }).observe(canvas, { box: knowsPixels ? "device-pixel-content-box" : "content-box" });
    canvas.addEventListener("contextrestored", fit);
    // Safari may drop a hidden canvas without a word.
    document.addEventListener("visibilitychange", () => document.hidden || fit());
    touch.addEventListener("change", () => use(touch.matches));
    stillness.addEventListener("change", fit);
    addEventListener("pointerup", (event) => {
        if (event.pointerType !== "pen") use(event.pointerType === "touch");
    });
    addEventListener("keydown", ({ target, key }) => {
        // Neither a keyboard on the screen nor a phone's own buttons tell of real keys.
        if (!(target instanceof HTMLTextAreaElement) && !/^(Audio|Unidentified)/.test(key))
            use(false);
    });
    followRatio();
}

/** @param {Program} program */
function followTheme({ c, page }) {
    const dark = matchMedia("(prefers-color-scheme: dark)");
    dark.addEventListener("change", () => c.page_system_theme(page, dark.matches));
    c.page_system_theme(page, dark.matches);
}

/** Whether the browser is new enough, and yet refuses even a module with nothing in it. */
function isForbidden() {
    const empty = new TextEncoder().encode("\0asm\x01\0\0\0");
    const runs = unlessRefused(() => new WebAssembly.Instance(new WebAssembly.Module(empty)));
    return "DecompressionStream" in window && !runs;
}

async function start() {
    const canvas = /** @type {HTMLCanvasElement} */ (element("canvas"));
    const fonts = [...document.querySelectorAll(".font")].map(bytesOf);
    const [module] = await Promise.all([compile(), ...fonts.map(loadFont)]);
    const program = new Program(module);
    const editor = new Editor(program);
    const sections = new Sections(program, editor);
    await program.start({
        ...editor.host(),
        ...sections.host(),
        ...barFor(sections),
        ...framesFor(program),
        ...paintingFor(program, canvas),
        ...notesFor(program, fonts),
        ...surroundingsFor(program, canvas),
        ...jobsFor(program),
    });
    const lecture = bytesOf(element("lecture"));
    if (lecture.length > 0)
        program.c.page_build_in(program.page, program.give(lecture), lecture.length);
    followTheme(program);
    element("app").hidden = false; // not before its fonts are there, and its links work
    editor.start();
    sections.start();
    followScreen(program, canvas);
    passKeys(program, window);
    passPointer(program, window, canvas);
    passFiles(program, window);
}

addEventListener("error", (event) => {
    if (event.error instanceof WebAssembly.RuntimeError) element("stopped").hidden = false;
});
element("unstarted").remove();
document.documentElement.classList.toggle("framed", isFramed);
start().catch((error) => {
    element(isForbidden() ? "forbidden" : "unfit").hidden = false;
    throw error;
});
