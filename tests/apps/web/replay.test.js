// The same input, through the window and the page, gives the same titles and the same files.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { barHeight, eventually, inEachBrowser } from "./browsers.js";
import { withWindow } from "./window.js";

/** @import { Tab } from "./browsers.js" */
/** @import { DesktopWindow } from "./window.js" */

/** The two front ends side by side. */
class Pair {
    /**
     * @param {Tab} tab
     * @param {DesktopWindow} window
     */
    constructor(tab, window) {
        this.tab = tab;
        this.window = window;
        /** @type {Set<string>} */
        this.titles = new Set();
    }

    /** @param {string} input for the message, if they do not come to agree */
    async #agree(input) {
        await this.tab.catchUp();
        await eventually(async () => {
            const [page, window] = [await this.tab.page.title(), this.window.title()];
            if (page !== window || /searching/.test(page)) return `${input}: ${page} and ${window}`;
            this.titles.add(page);
            return "agreement";
        }, "agreement");
    }

    /** @param {string} script groups of keys, between commas; the titles are compared after each */
    async press(script) {
        for (const keys of script.split(/,\s+/)) {
            this.window.press(keys);
            await this.tab.press(keys);
            await this.#agree(keys);
        }
    }

    /** @param {[number, number]} from */
    async drag(from, to = from) {
        const { mouse } = this.tab.page;
        this.window.drag([from[0], from[1] - barHeight], [to[0], to[1] - barHeight]);
        await mouse.move(...from);
        await mouse.down();
        await mouse.move(...to);
        await mouse.up();
        await this.#agree(`the mouse at ${from}`);
    }
}

/** @type {(tab: Tab, use: (pair: Pair) => Promise<void>) => Promise<void>} */
async function sideBySide(tab, use) {
    await tab.visit();
    await withWindow((window) => use(new Pair(tab, window)));
}

/** @param {string} path */
async function savedAt(path) {
    // Firefox makes an empty file first, and the window writes a new one bit by bit.
    const end = path.endsWith(".png") ? /IEND.{4}$/s : /\n$/;
    await eventually(() => existsSync(path) && end.test(readFileSync(path, "latin1")), true);
    return readFileSync(path);
}

/**
 * Runs in the page. The share of pixels that clearly differ between two pictures.
 * @param {string[]} pictures PNG files, in base64
 */
async function shareThatDiffers(...pictures) {
    const [a, b] = await Promise.all(
        pictures.map(async (base64) => {
            const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
            const bitmap = await createImageBitmap(new Blob([bytes]));
            const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
            context?.drawImage(bitmap, 0, 0);
            return context?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? [];
        }),
    );
    let count = 0;
    for (let i = 0; i < a.length; i += 4)
        count += Number([0, 1, 2].some((colour) => Math.abs(a[i + colour] - b[i + colour]) > 96));
    return a.length === b.length ? count / (a.length / 4) : 1;
}

inEachBrowser((test) => {
    test("keys lead to the same titles", (tab) =>
        sideBySide(tab, async (pair) => {
            await pair.press(`ArrowRight, PageDown PageDown, ArrowLeft, Shift+ArrowRight, End, 4, f,
                j 1 7 Enter, c o, u, Shift+O, c ], [ [, g, h, m, m, m, x End, 8 End, s 3,
                p, 1 l l Space 4 Enter, 1 l r Space 2 Enter, Control+z, ArrowRight, r, r, Escape,
                q, 1, ArrowRight, Escape, e, End, e 2,
                4 f c, Control+x, Enter ArrowRight Enter, End, Control+z`);
            assert.ok(pair.titles.size >= 25, [...pair.titles].join("\n"));
        }));

    test("so does the whole lecture", (tab) =>
        sideBySide(tab, async (pair) => {
            await pair.press("Tab");
            const slides = Number(/slide 1\/(\d+)/.exec(await tab.page.title())?.[1]);
            for (let slide = 1; slide < slides; slide++) await pair.press("Shift+ArrowRight");
            await pair.press("ArrowLeft, PageUp, j 3, Space, Tab, Tab, Home");
            assert.ok(pair.titles.size > slides);
        }));

    test("so does the mouse", (tab) =>
        sideBySide(tab, async (pair) => {
            await pair.drag(await tab.find("→"));
            await tab.hasTitle("t 1/21, f 1/19");
            await pair.drag(await tab.find("P"));
            await pair.press("Home l");
            await pair.drag(await tab.findLeaf("1RR"), await tab.find("goal"));
            await tab.says(/1RR → 2/);
            await pair.drag(await tab.findLeaf("1LL"));
            await pair.drag(await tab.find("4"));
            await tab.says(/2 moves: 1LL → 4/);
        }));

    test("saving gives the same list, and nearly the same picture", (tab, { downloads }) =>
        sideBySide(tab, async (pair) => {
            /** @param {string} name */
            const both = (name) =>
                Promise.all([downloads, pair.window.folder].map((to) => savedAt(join(to, name))));
            await pair.press("f c k j 9 Enter");
            await tab.rest();
            await pair.press("Control+s");
            const pictures = (await both("hanoi-trees-001.png")).map((png) =>
                png.toString("base64"),
            );
            const share = await tab.page.evaluate(shareThatDiffers, ...pictures);
            assert.ok(share < 0.012, `${share} of the pixels differ`);

            await pair.press("Home p, 1 r r Space 3 Enter, 1 l l Space 4 Enter, Control+s");
            const [fromPage, fromWindow] = await both("hanoi-trees-001.txt");
            assert.match(String(fromPage), /1RR 3\n1LL 4\n/);
            assert.deepEqual(fromPage, fromWindow);
        }));
});
