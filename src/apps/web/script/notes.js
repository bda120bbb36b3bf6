// The second window, with the lecturer's screen. It is an empty window that this page fills in and
// paints, which is allowed even to a page from disk. So there is still only one lesson.

import { passFiles, passKeys, passPointer } from "./events.js";
import { familyOf } from "./painting.js";
import { element, fillScreen, ignore } from "./surroundings.js";
/** @import { Program } from "./module.js" */

/** @typedef {Screen & {isPrimary: boolean, availLeft: number, availTop: number}} Display */
/** @typedef {EventTarget & {screens: Display[], currentScreen: Display}} Displays */
/** @typedef {Window & typeof globalThis} Popup */

/** @type {(display: Display) => [number, number, number, number]} */
const areaOf = (display) => [
    display.availLeft,
    display.availTop,
    display.availWidth,
    display.availHeight,
];

/**
 * @param {Program} program
 * @param {Uint8Array<ArrayBuffer>[]} fonts
 */
export function notesFor(program, fonts) {
    let isSwapped = false;
    let hasAsked = false;
    /** @type {Displays | undefined} */
    let displays;

    /** The display for the slides, and the one for the notes. Empty unless there are two. */
    function places() {
        const primary = displays?.screens.find((display) => display.isPrimary);
        const other = displays?.screens.find((display) => !display.isPrimary);
        if (!primary || !other) return [];
        return isSwapped ? [primary, other] : [other, primary];
    }

    /** The canvas has been wiped, or is about to be. */
    function fit() {
        const popup = program.notesWindow;
        const canvas = popup?.document.querySelector("canvas");
        if (!popup || !canvas) return;
        canvas.width = Math.round(popup.innerWidth * popup.devicePixelRatio);
        canvas.height = Math.round(popup.innerHeight * popup.devicePixelRatio);
        program.c.page_notes_resize(program.page, canvas.width, canvas.height, places().length > 0);
        program.c.page_frame(program.page);
    }

    /**
     * A request that would change nothing is never answered.
     * @param {Display} [display]
     */
    async function fill(display) {
        const isThere = !display || display === displays?.currentScreen;
        if (!isThere || !document.fullscreenElement) await fillScreen(display);
    }

    async function arrange() {
        const [slides, notes] = places();
        // This comes first, as a window that moves over a full screen ends that.
        await fill(slides).catch(() => program.c.page_fullscreen_refused(program.page));
        if (notes) {
            const [left, top, width, height] = areaOf(notes);
            program.notesWindow?.moveTo(left, top);
            program.notesWindow?.resizeTo(width, height);
        }
    }

    function followDisplays() {
        if (!program.notesWindow) return;
        if (places().length > 0) {
            arrange();
        } else {
            document.exitFullscreen().catch(ignore);
            program.notesWindow.moveTo(0, 0);
        }
        fit();
    }

    /**
     * Only some browsers tell a page of the displays, and they ask the user first. A page from disk
     * does not ask: Chromium forgets the answer at once, and would place neither window.
     */
    async function askForDisplays() {
        /** @type {Window & {screen: {isExtended?: boolean}, getScreenDetails?(): Promise<Displays>}} */
        const view = window;
        if (hasAsked || !view.screen.isExtended) return;
        hasAsked = true;
        const name = /** @type {PermissionName} */ ("window-management");
        const leave = await navigator.permissions.query({ name }).catch(ignore);
        if (location.protocol === "file:" && leave?.state !== "granted") return;
        displays = await view.getScreenDetails?.().catch(ignore);
        displays?.addEventListener("screenschange", followDisplays);
    }

    function close() {
        const popup = program.notesWindow;
        program.notesWindow = null;
        popup?.close();
        if (popup) program.c.page_notes_closed(program.page, false);
    }

    /** @param {Popup} popup */
    async function furnish(popup) {
        const { document: inner } = popup;
        const template = /** @type {HTMLTemplateElement} */ (element("notes"));
        inner.body.append(inner.importNode(template.content, true));
        inner.documentElement.lang = document.documentElement.lang;
        popup.addEventListener("pagehide", () => popup === program.notesWindow && close());
        passKeys(program, popup);
        for (const [font, bytes] of fonts.entries())
            inner.fonts.add(await new popup.FontFace(familyOf(font), bytes).load());
        const canvas = /** @type {HTMLCanvasElement} */ (inner.querySelector("canvas"));
        fit();
        passPointer(program, popup, canvas);
        passFiles(program, popup);
        popup.addEventListener("resize", fit);
        canvas.addEventListener("contextrestored", fit);
        inner.addEventListener("visibilitychange", () => inner.hidden || fit());
    }

    async function open() {
        await askForDisplays();
        const [slides, notes] = places();
        // In this order one key press may do both.
        if (slides) await fill(slides).catch(ignore);
        if (program.notesWindow) return followDisplays(); // F2 came again before the user's answer
        const [left, top, width, height] = notes
            ? areaOf(notes)
            : [screenX + 60, screenY + 60, 0.7 * screen.availWidth, 0.7 * screen.availHeight];
        const features = `popup,left=${left},top=${top},width=${width},height=${height}`;
        program.notesWindow = window.open("", "", features);
        if (program.notesWindow) await furnish(/** @type {Popup} */ (program.notesWindow));
        else program.c.page_notes_closed(program.page, true);
    }

    addEventListener("pagehide", close);
    addEventListener("message", (event) => {
        if (event.source && event.source === program.notesWindow) arrange();
    });

    return {
        minute: () => 60 * new Date().getHours() + new Date().getMinutes(),

        toggle_notes() {
            if (program.notesWindow)
                queueMicrotask(close); // once the C has finished its turn
            else open();
        },

        /** @param {number} swaps */
        arrange(swaps) {
            if (swaps) isSwapped = !isSwapped;
            program.notesWindow?.dispatchEvent(new Event("arrange"));
        },
    };
}
