// Passes the browser's events on to events.c.

import { element, isFramed } from "./surroundings.js";
/** @import { Program } from "./module.js" */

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

/** @type {(program: Program, view: Window, canvas: HTMLCanvasElement) => void} */
export function passPointer(program, view, canvas) {
    const { c } = program;
    const viewport = program.viewportOf(view);
    const buttons = { main: 0, back: 3, forward: 4 };

    /** @type {(event: PointerEvent) => [number, number]} */
    function pointOf(event) {
        const box = canvas.getBoundingClientRect();
        return [
            ((event.clientX - box.left) * canvas.width) / box.width,
            ((event.clientY - box.top) * canvas.height) / box.height,
        ];
    }

    canvas.addEventListener("pointerdown", (event) => {
        if (!event.isPrimary || event.button !== buttons.main) return;
        canvas.setPointerCapture(event.pointerId);
        c.page_press(viewport, ...pointOf(event), event.pointerType === "touch");
    });
    canvas.addEventListener("pointermove", (event) => {
        if (event.isPrimary) c.page_move(viewport, ...pointOf(event));
    });
    for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
        canvas.addEventListener(type, (event) => {
            if (event.isPrimary)
                c.page_release(viewport, ...pointOf(event), type === "pointercancel");
        });
    canvas.addEventListener("pointerleave", () => c.page_leave(viewport));
    canvas.addEventListener("mouseup", (event) => {
        if (event.button !== buttons.back && event.button !== buttons.forward) return;
        event.preventDefault();
        c.page_side_button(viewport, event.button === buttons.forward);
    });
    canvas.addEventListener("wheel", (event) => {
        if (event.ctrlKey) return; // Ctrl and the wheel are the browser's zoom
        if (isFramed && view === window && !document.fullscreenElement) return; // the outer page scrolls
        event.preventDefault();
        c.page_wheel(viewport, distanceOf(event), event.timeStamp / 1000);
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
