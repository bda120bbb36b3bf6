// What host.h asks of the browser besides the canvas: the title, files and storage.

/** @import { Program } from "./module.js" */

/** @type {(id: string, view?: Window) => HTMLElement} */
export const element = (id, view = window) =>
    /** @type {HTMLElement} */ (view.document.getElementById(id));

export const isFramed = window !== top;

/** A sandbox takes the page's origin away, which a page from disk never had. */
export const isConfined = isFramed || (origin === "null" && location.protocol !== "file:");

/** @type {(name: string, contents: Blob) => void} */
export function download(name, contents) {
    const longEnoughToStart = 60000;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(contents);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), longEnoughToStart);
}

/**
 * Browsers may refuse any of storage, history and full screen, and the page goes on without.
 * @template T
 * @param {() => T} action
 */
export function unlessRefused(action) {
    try {
        return action();
    } catch {
        return undefined;
    }
}

export const ignore = () => undefined;

/** @type {Map<string, string>} What the browser would not store lasts as long as the page. */
const unstored = new Map();

/**
 * Returns whether the browser took it.
 * @type {(key: string, text: string) => boolean}
 */
export function store(key, text) {
    const isTaken = unlessRefused(() => localStorage.setItem(key, text) ?? true) ?? false;
    if (isTaken) unstored.delete(key);
    else unstored.set(key, text);
    return isTaken;
}

/** @param {string} key */
export const stored = (key) =>
    unstored.get(key) ?? unlessRefused(() => localStorage.getItem(key)) ?? undefined;

/** Asks the browser to pass Esc on in full screen, so that it can close a page or pause first. */
function holdEscape() {
    /** @type {Navigator & {keyboard?: {lock(keys: string[]): Promise<void>}}} */
    const { keyboard } = navigator;
    return keyboard?.lock(["Escape"]);
}

/** @param {Screen} [screen] if not the one that the window is on */
export async function fillScreen(screen) {
    await document.documentElement.requestFullscreen(/** @type {FullscreenOptions} */ ({ screen }));
    holdEscape()?.catch(ignore);
}

/**
 * Keeps the display on while that is wanted or the screen is full. The browser takes the lock away
 * from a hidden page, and may refuse it until the user has pressed something, so each call asks anew.
 */
function wakeLock() {
    const filled = matchMedia("(display-mode: fullscreen)"); // also by the browser's own F11
    let isWanted = false;
    /** @type {Promise<WakeLockSentinel | undefined>} */
    let lastLock = Promise.resolve(undefined);

    /** @param {WakeLockSentinel} [lock] */
    async function settle(lock) {
        const isNeeded = isWanted || filled.matches || document.fullscreenElement;
        if (!isNeeded || document.hidden) return lock?.release().then(ignore);
        return lock?.released === false ? lock : navigator.wakeLock?.request("screen");
    }

    const follow = () => (lastLock = lastLock.then(settle).catch(ignore));
    filled.addEventListener("change", follow);
    document.addEventListener("fullscreenchange", follow);
    document.addEventListener("visibilitychange", follow);
    return (/** @type {number} */ wanted) => {
        isWanted = Boolean(wanted);
        follow();
    };
}

/**
 * @param {Program} program
 * @param {HTMLCanvasElement} canvas
 */
export function surroundingsFor(program, canvas) {
    // Only the window that was just used may choose a file or read the clipboard.
    const inUse = () => (program.notesWindow?.document.hasFocus() ? program.notesWindow : window);

    return {
        seconds: () => performance.now() / 1000,
        is_fullscreen: () => document.fullscreenElement !== null,
        stay_awake: wakeLock(),
        is_confined: () => isConfined,
        choose_file: () => element("chooser", inUse()).click(),

        async paste() {
            const { clipboard } = inUse().navigator;
            const text = await unlessRefused(() => clipboard.readText())?.catch(ignore);
            const bytes = new TextEncoder().encode(text ?? "");
            program.open("", text ? bytes : undefined);
        },

        /** @param {number} title */
        title(title) {
            if (document.title !== program.text(title)) document.title = program.text(title);
        },

        /** @param {number} address */
        open_tab(address) {
            inUse().open(program.text(address), "_blank", "noopener");
        },

        /** @param {number} words */
        speak(words) {
            const region = element("spoken");
            const text = program.text(words);
            if (region.textContent !== text) region.textContent = text;
        },

        /** @param {number} wanted */
        fullscreen(wanted) {
            if (!document.fullscreenEnabled) return false;
            if (wanted) fillScreen().catch(ignore);
            else if (document.fullscreenElement) document.exitFullscreen().catch(ignore);
            return true;
        },

        /** @type {(name: number, bytes: number, size: number) => void} */
        download(name, bytes, size) {
            const contents = new Blob([program.bytes(bytes, size)], { type: "text/plain" });
            download(program.text(name), contents);
        },

        /** @param {number} name */
        download_canvas(name) {
            const text = program.text(name);
            canvas.toBlob((picture) => picture && download(text, picture));
        },

        /** @type {(key: number, text: number) => boolean} */
        store: (key, text) => store(program.text(key), program.text(text)),

        /** @param {number} key */
        fetch(key) {
            const text = stored(program.text(key));
            return text === undefined ? 0 : program.give(text);
        },
    };
}
