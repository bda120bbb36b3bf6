// Passes the browser's events on to events.c.

import { element, isFramed } from "./surroundings.js";
/** @import { Program } from "./module.js" */

// As in loop.h.
const [PRESS, MOVE, RELEASE, CANCEL, LEAVE, FOCUS] = [0, 1, 2, 3, 4, 5];
const [BACK_BUTTON, FORWARD_BUTTON, WHEEL_BACK, WHEEL_FORWARD] = [6, 7, 8, 9];

/** @type {(program: Program, view: Window) => void} */
export function passKeys(program, view) {
    view.addEventListener("keydown", (event) => {
        const isTaken = program.c.page_key(
            program.viewportOf(view),
            program.give(event.key),
            program.give(event.code),
            event.shiftKey,
            event.ctrlKey,
            event.altKey || event.getModifierState("AltGraph"),
            event.metaKey,
            event.repeat,
        );
        if (isTaken) event.preventDefault();
    });
}

/**
 * Gives one size to the notches that can be recognised: Firefox counts them in lines, if it is
 * asked for the unit first, and a Mac in multiples of an odd number that grow with their speed.
 * @param {WheelEvent} event
 */
function distanceOf({ deltaMode, deltaY }) {
    const [macNotch, usualNotch] = [4.000244140625, 120];
    const isNotch = deltaMode !== WheelEvent.DOM_DELTA_PIXEL || deltaY % macNotch === 0;
    return isNotch ? Math.sign(deltaY) * usualNotch : deltaY;
}

/**
 * Returns a function that tells whether a wheel's event makes a step: each notch of a mouse does, and
 * a whole flick of a trackpad makes one. Browsers do not say which it is, but a mouse repeats one
 * large distance, and a flick swells and then dies away.
 */
function newWheel() {
    const [leastStep, leastSwell, pauseSeconds, eventsPerSecond] = [40, 15, 0.2, 60];
    // A run of events in one direction. `notch` is 0 unless each was a whole number of notches, and
    // `lull` is the least since the peak.
    const newRun = (notch = 0) => ({ notch, total: 0, peak: 0, lull: 0, hasStepped: false });
    let run = newRun();
    let lastSeconds = 0;

    /** A browser that is busy adds several notches up into one event. @param {number} size */
    function isNotched(size) {
        const [less, more] = [Math.min(run.notch, size), Math.max(run.notch, size)];
        return less >= leastStep && Math.abs(more - Math.round(more / less) * less) < 0.01;
    }

    return (/** @type {number} */ distance, /** @type {number} */ seconds) => {
        if (distance === 0) return false;
        const [size, gap] = [Math.abs(distance), seconds - lastSeconds];
        lastSeconds = seconds;
        // The fingers may flick again while the last flick is dying away. That goes by speed, as
        // events that were added up are larger, but also later.
        const speed = size / Math.max(1, gap * eventsPerSecond);
        const isDying = run.notch === 0 && run.lull < run.peak / 4;
        const swellsAgain = isDying && speed > Math.max(3 * run.lull, leastSwell);
        // Small turns add up to a first step, however slowly they come.
        const hasPaused = gap > pauseSeconds && (run.hasStepped || size >= leastStep);
        if (hasPaused || (run.hasStepped && swellsAgain) || distance * run.total <= 0)
            run = newRun(size);
        run.total += distance;
        run.notch = isNotched(size) ? Math.min(run.notch, size) : 0;
        run.lull = size >= run.peak ? size : Math.min(run.lull, size);
        run.peak = Math.max(run.peak, size);
        const steps = run.notch > 0 || (!run.hasStepped && Math.abs(run.total) >= leastStep);
        run.hasStepped ||= steps;
        return steps;
    };
}

/** @type {(program: Program, view: Window, canvas: HTMLCanvasElement) => void} */
export function passPointer(program, view, canvas) {
    const buttons = { main: 0, back: 3, forward: 4 };
    const makesStep = newWheel();

    /** @type {(kind: number, x?: number, y?: number, byFinger?: boolean) => void} */
    const pass = (kind, x = 0, y = 0, byFinger = false) =>
        program.c.page_handle(program.viewportOf(view), kind, x, y, byFinger);

    /** @type {(kind: number, event: PointerEvent) => void} */
    function passPoint(kind, event) {
        const box = canvas.getBoundingClientRect();
        const x = ((event.clientX - box.left) * canvas.width) / box.width;
        const y = ((event.clientY - box.top) * canvas.height) / box.height;
        if (event.isPrimary) pass(kind, x, y, event.pointerType === "touch");
    }

    canvas.addEventListener("pointerdown", (event) => {
        if (!event.isPrimary || event.button !== buttons.main) return;
        canvas.setPointerCapture(event.pointerId);
        passPoint(PRESS, event);
    });
    canvas.addEventListener("pointermove", (event) => passPoint(MOVE, event));
    canvas.addEventListener("pointerup", (event) => passPoint(RELEASE, event));
    canvas.addEventListener("pointercancel", (event) => passPoint(CANCEL, event));
    canvas.addEventListener("pointerleave", () => pass(LEAVE));
    view.addEventListener("focus", () => pass(FOCUS));
    canvas.addEventListener("mouseup", (event) => {
        if (event.button !== buttons.back && event.button !== buttons.forward) return;
        event.preventDefault();
        pass(event.button === buttons.back ? BACK_BUTTON : FORWARD_BUTTON);
    });
    canvas.addEventListener("wheel", (event) => {
        if (event.ctrlKey) return; // Ctrl and the wheel are the browser's zoom
        // In a frame it scrolls the outer page.
        if (isFramed && view === window && !document.fullscreenElement) return;
        event.preventDefault();
        const distance = distanceOf(event); // towards the user is forward
        if (makesStep(distance, event.timeStamp / 1000))
            pass(distance > 0 ? WHEEL_FORWARD : WHEEL_BACK);
    });
}

/** @type {(program: Program, view: Window) => void} */
export function passFiles(program, view) {
    const { c, page } = program;

    /** @param {File} file */
    async function open(file) {
        if (!c.page_takes(page, program.give(file.name), file.size)) return;
        const contents = await file.arrayBuffer().catch(() => null);
        program.open(file.name, contents ? new Uint8Array(contents) : undefined);
    }

    /** @type {(event: Event, data: DataTransfer | null) => void} */
    function take(event, data) {
        event.preventDefault();
        const text = data?.getData("text/plain");
        if (data?.files.length) open(data.files[0]);
        else if (text) open(new File([text], ""));
    }

    view.addEventListener("dragover", (event) => event.preventDefault());
    view.addEventListener("drop", (event) => take(event, event.dataTransfer));
    view.addEventListener("paste", (event) => take(event, event.clipboardData));
    const chooser = /** @type {HTMLInputElement} */ (element("chooser", view));
    chooser.addEventListener("change", async () => {
        if (chooser.files?.length) await open(chooser.files[0]);
        chooser.value = ""; // so that the same file can be chosen again
    });
}
