// Real browsers, and the page in them as a user meets it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { eventually, patience } from "./patience.js";
import { Unsupported, launchWebKit } from "./webkit.js";

export { eventually };

/** @import { Browser, KeyInput, Page, Viewport } from "puppeteer-core" */
/** @typedef {"chromium" | "firefox" | "webkit"} BrowserName */
/** @typedef {{name: BrowserName, browser: Browser, downloads: string}} Session */
/** @typedef {{text: string, x: number, y: number, size: number, isCode: boolean}} Word */

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const program = `${root}build/hanoi-trees`;
export const pageFile = `${root}build/hanoi-trees.html`;

/**
 * What the program prints.
 * @param {string[]} words
 */
export const printed = (...words) =>
    execFileSync(program, words, { encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });

/** @param {string} heading */
export const lectureWith = (heading) => `<!-- hanoi-trees lecture format: 1 -->
# Mine

## One

### ${heading}

\`hanoi-trees -s f -n 2\`

It takes {f(2)} moves.

1. \`step\` The first.
`;

/** In CSS pixels, on all these screens. */
export const barHeight = 44;
export const desktop = { width: 1280, height: 720 + barHeight };
export const upright = { width: 390, height: 720, deviceScaleFactor: 3, hasTouch: true };
export const sideways = { ...upright, width: 844, height: 340 };

/** BROWSERS=webkit,firefox tests in those alone. */
export const browserNames = /** @type {BrowserName[]} */ (
    (process.env.BROWSERS ?? "chromium,firefox,webkit").split(",")
);
const framesToCatchUp = 2;

/**
 * @param {BrowserName} name
 * @param {{downloads?: string, wantsNoMotion?: boolean, isDark?: boolean, displays?: string}} [options]
 */
export function launch(name, { downloads, wantsNoMotion, isDark, displays } = {}) {
    if (name === "webkit") return launchWebKit({ downloads, wantsNoMotion, isDark });
    if (name === "chromium")
        return puppeteer.launch({
            executablePath: "/usr/bin/chromium",
            timeout: 2 * patience,
            // Chromium's sandbox cannot start for root, whom CI runs as.
            args: [
                ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
                ...(wantsNoMotion ? ["--force-prefers-reduced-motion"] : []),
                ...(isDark ? ["--force-dark-mode"] : []),
                ...(displays ? [`--screen-info=${displays}`] : []),
                "--disable-gpu",
                // Its own address bar would be loaded as a web page, at each start.
                "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
            ],
            downloadBehavior: downloads ? { policy: "allow", downloadPath: downloads } : undefined,
        });
    return puppeteer.launch({
        browser: "firefox",
        executablePath: "/usr/bin/firefox-esr",
        timeout: 2 * patience,
        extraPrefsFirefox: {
            "ui.prefersReducedMotion": wantsNoMotion ? 1 : 0,
            "ui.systemUsesDarkTheme": isDark ? 1 : 0,
            "layout.css.prefers-color-scheme.content-override": isDark ? 0 : 1,
            "browser.download.folderList": 2,
            "browser.download.dir": downloads ?? "",
            "browser.download.alwaysOpenPanel": false,
        },
    });
}

/** Runs in the page before its own script, and notes what that paints and starts. */
function observe() {
    /** @type {Window["seen"]} */
    const seen = (window.seen = { frames: 0, words: [], workers: 0, ended: 0 });
    const canvas = CanvasRenderingContext2D.prototype;
    const { rect, fillText } = canvas;
    canvas.rect = function (x, y, w, h) {
        const ratio = devicePixelRatio;
        seen.words = seen.words.filter(
            (word) =>
                word.x * ratio < x ||
                word.x * ratio > x + w ||
                word.y * ratio < y ||
                word.y * ratio > y + h,
        );
        rect.call(this, x, y, w, h);
    };
    canvas.fillText = function (text, x, y) {
        const ratio = devicePixelRatio;
        const isCode = /hanoi-[23]/.test(this.font);
        const word = {
            text,
            x: x / ratio,
            y: y / ratio,
            size: parseInt(this.font) / ratio,
            isCode,
        };
        if (!seen.words.some((old) => old.x === word.x && old.y === word.y)) seen.words.push(word);
        fillText.call(this, text, x, y);
    };
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => {
        seen.frames++;
        return request(draw);
    };
    window.Worker = class extends Worker {
        number = seen.workers++;
        terminate() {
            seen.ended++;
            super.terminate();
        }
    };
}

/**
 * Declares tests that run in each browser, each in a new tab with nothing stored. A fault in the
 * page's script fails the test, and what a browser's driver cannot do skips it there.
 * @param {(test: (title: string, body: (tab: Tab, session: Session) => Promise<void>) => void) => void} declare
 * @param {{wantsNoMotion?: boolean, isDark?: boolean}} [options]
 */
export function inEachBrowser(declare, options) {
    for (const name of browserNames)
        describe(name, () => {
            /** @type {Session} */
            let session;
            before(async () => {
                const downloads = mkdtempSync(join(tmpdir(), "hanoi-downloads-"));
                session = {
                    name,
                    downloads,
                    browser: await launch(name, { ...options, downloads }),
                };
            });
            after(async () => {
                await session.browser.close();
                rmSync(session.downloads, { recursive: true });
            });
            declare((title, body) =>
                it(title, async (context) => {
                    const tab = await Tab.open(session.browser);
                    try {
                        await body(tab, session);
                        assert.deepEqual(tab.faults, []);
                    } catch (error) {
                        if (!(error instanceof Unsupported)) throw error;
                        context.skip(error.message);
                    } finally {
                        await tab.close();
                    }
                }),
            );
        });
}

export class Tab {
    /** @param {Page} page */
    constructor(page) {
        this.page = page;
        /** @type {string[]} */
        this.faults = [];
        /** @type {Tab | undefined} */
        this.notes = undefined;
        page.on("pageerror", (error) => this.faults.push(String(error)));
    }

    /**
     * @param {Browser} browser
     * @param {Viewport} [screen]
     */
    static async open(browser, screen = desktop) {
        const tab = new Tab(await browser.newPage());
        tab.page.setDefaultTimeout(patience);
        await tab.page.setViewport(screen);
        await tab.page.evaluateOnNewDocument(observe);
        return tab;
    }

    /** Leaves nothing for the next test to find. */
    async close() {
        if (this.notes && (await this.notes.isOpen())) await this.notes.page.close();
        await this.page.bringToFront();
        await this.page.evaluate(() => {
            Storage.prototype.setItem = () => {};
            if (location.protocol !== "about:") localStorage.clear();
        });
        await this.page.close();
    }

    /** Loads the page anew. */
    async visit(link = "", address = pathToFileURL(pageFile).href) {
        if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
        await this.page.goto(address + link);
        await this.hasStarted();
    }

    /** Presses F2, and returns the window that opens. Its faults count as this tab's. */
    async openNotes() {
        const browser = this.page.browser();
        const before = await browser.pages();
        const findNew = async () => (await browser.pages()).find((page) => !before.includes(page));
        await this.press("F2");
        await eventually(async () => (await findNew())?.title(), "Trees of Hanoi: notes");
        const notes = new Tab(/** @type {Page} */ (await findNew()));
        notes.faults = this.faults;
        this.notes = notes;
        await notes.page.evaluate(observe);
        await eventually(async () => {
            await notes.page.evaluate(() => dispatchEvent(new Event("resize"))); // to paint it all
            return (await notes.words()).length > 0;
        }, true);
        return notes;
    }

    /** Lets the page draw what it has been told so far. */
    async catchUp() {
        await this.page.evaluate(async (frames) => {
            for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
        }, framesToCatchUp);
    }

    /**
     * As from a file manager, which no test can drive.
     * @param {string} name
     * @param {string | Uint8Array} contents
     */
    drop(name, contents) {
        return this.page.evaluate(
            (name, base64) => {
                const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([bytes], name));
                dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
            },
            name,
            Buffer.from(contents).toString("base64"),
        );
    }

    /**
     * Puts a text on the browser's clipboard, as a user would.
     * @param {string} text
     */
    async copy(text) {
        await this.page.evaluate((text) => {
            /** @param {ClipboardEvent} event */
            function fill(event) {
                event.clipboardData?.setData("text/plain", text);
                event.preventDefault();
            }
            addEventListener("copy", /** @type {EventListener} */ (fill), { once: true });
        }, text);
        await this.press("Control+c");
    }

    /** @param {string} path */
    async choose(path) {
        const [chooser] = await Promise.all([
            this.page.waitForFileChooser(),
            this.press("Control+o"),
        ]);
        await chooser.accept([path]);
    }

    isOpen = async () => (await this.page.browser().pages()).includes(this.page);

    hasStarted = () => eventually(() => this.page.title(), /^Trees of Hanoi: /);

    /** @param {string} keys such as "p Shift+ArrowRight" */
    async press(keys) {
        for (const chord of keys.split(" ")) {
            const names = /** @type {KeyInput[]} */ (chord.split(/\+(?!$)/));
            for (const name of names) await this.page.keyboard.down(name === "Space" ? " " : name);
            for (const name of names.reverse())
                await this.page.keyboard.up(name === "Space" ? " " : name);
        }
    }

    /** @param {string | RegExp} state */
    hasTitle = (state) =>
        eventually(async () => (await this.page.title()).replace("Trees of Hanoi: ", ""), state);

    /**
     * As when the user goes to the address bar, so that there is no waiting for the screen to rest.
     * @param {string | RegExp} link
     */
    hasLink = (link) =>
        eventually(
            () => this.page.evaluate(() => dispatchEvent(new Event("blur")) && location.hash),
            link,
        );

    /** @type {(selector: string) => Promise<DOMRect>} */
    boxOf = (selector) =>
        this.page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

    /** @type {(selector: string, text: string | RegExp) => Promise<void>} */
    hasText = (selector, text) =>
        eventually(() => this.page.$eval(selector, (element) => element.textContent), text);

    /**
     * Clicks or taps the link or button of the HTML that has these words.
     * @param {string} words
     */
    async use(words, byTouch = false) {
        /** @param {string} words */
        function middleOf(words) {
            const box = [...document.querySelectorAll("a, button")]
                .filter((control) => control.textContent === words)
                .map((control) => control.getBoundingClientRect())
                .find(({ width }) => width > 0);
            return box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
        }
        await this.catchUp();
        await eventually(async () => (await this.page.evaluate(middleOf, words)).length, 2);
        const [x, y] = await this.page.evaluate(middleOf, words);
        await (byTouch ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
    }

    /** @param {RegExp} words */
    says = (words) =>
        eventually(() => this.page.$eval("[aria-live]", (region) => region.textContent), words);

    /** @param {RegExp} words */
    shows = (words) =>
        eventually(async () => (await this.words()).map((word) => word.text).join(" "), words);

    seen = () => this.page.evaluate(() => window.seen);

    /** In the order of reading. Code is painted letter by letter, and joined again here. */
    async words() {
        /** @type {Word[]} */
        const words = [];
        for (const word of (await this.seen()).words.sort((a, b) => a.y - b.y || a.x - b.x)) {
            const last = words.at(-1);
            const goesOn =
                word.isCode &&
                last?.y === word.y &&
                Math.abs(last.x + 0.6 * word.size * last.text.length - word.x) < 0.2 * word.size;
            if (goesOn) last.text += word.text;
            else words.push(word);
        }
        return words;
    }

    /** Waits until the page asks for no frame in a time longer than any pause in play. */
    async rest() {
        await eventually(async () => {
            const before = (await this.seen()).frames;
            await sleep(600);
            await this.catchUp(); // in case the browser was only kept waiting
            return (await this.seen()).frames - before - framesToCatchUp;
        }, 0);
    }

    /**
     * A point in the last word on the canvas that is this one, or else in the largest.
     * @param {string} text
     * @returns {Promise<[number, number]>}
     */
    async find(text, isLargest = false) {
        await eventually(async () => (await this.words()).some((word) => word.text === text), true);
        const all = (await this.words()).reverse().filter((word) => word.text === text);
        const [word] = isLargest ? all.sort((a, b) => b.size - a.size) : all;
        assert.ok(word);
        const { x, y } = await this.boxOf("canvas");
        return [x + word.x + word.size / 3, y + word.y - word.size / 3];
    }

    /**
     * A point on the leaf under this label.
     * @param {string} position
     * @returns {Promise<[number, number]>}
     */
    async findLeaf(position) {
        await this.rest();
        const [x, y] = await this.find(position);
        const size = (await this.words()).find((word) => word.text === position)?.size ?? 0;
        return [x + size / 2, y + 1.3 * size];
    }
}
