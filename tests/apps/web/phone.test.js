// Fingers, small screens with many pixels, and users who want no motion.

import assert from "node:assert/strict";
import { barHeight, desktop, eventually, inEachBrowser, sideways, upright } from "./browsers.js";

/** @import { Tab } from "./browsers.js" */
/** @import { Viewport } from "puppeteer-core" */

/** @type {(tab: Tab, screen: Viewport) => Promise<void>} */
function hasEveryPixel(tab, { width, height, deviceScaleFactor: ratio = 1 }) {
    return eventually(
        () => tab.page.$eval("canvas", (canvas) => [canvas.width, canvas.height]),
        [width * ratio, (height - barHeight) * ratio],
    );
}

/** @type {(tab: Tab, screen: Viewport, link: string) => Promise<void>} */
async function pickUp(tab, screen, link) {
    await tab.page.setViewport(screen);
    await tab.visit(link);
    // Firefox cannot pretend to have no mouse, so a finger is lifted from nothing in particular.
    await tab.page.evaluate(() =>
        dispatchEvent(new PointerEvent("pointerup", { pointerType: "touch" })),
    );
    await tab.rest();
}

/** @param {Tab} tab */
const boxOfCanvas = (tab) =>
    tab.page.$eval("canvas", (canvas) => {
        const { top, bottom, right } = canvas.getBoundingClientRect();
        return { top, bottom, right };
    });

/** @type {(tab: Tab, word: string) => Promise<void>} */
async function tapWord(tab, word) {
    await tab.page.touchscreen.tap(...(await tab.find(word)));
}

/** Runs in the page, so that the test hears of a new tab and nothing is fetched. */
function noteTabs() {
    window.open = (...words) => {
        document.body.dataset.opened = words.join(" ");
        return null;
    };
}

/** Runs in the page. How many different pictures there are in the first frames after a key. */
async function picturesOfAMove() {
    const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
    // The clock goes by frames, so that a busy machine sees the same ones.
    let now = performance.now();
    performance.now = () => now;
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    const pictures = new Set();
    for (let frame = 0; frame < 6; frame++) {
        await new Promise(requestAnimationFrame);
        pictures.add(canvas.toDataURL());
        now += 40;
    }
    return pictures.size;
}

inEachBrowser((test) => {
    test("a touch on the map shows that dot's board", async (tab) => {
        for (const screen of [upright, sideways]) {
            await pickUp(tab, screen, "#strategy=t&at=12&map");
            await tab.says(/416 boards/);
            const [x, y] = await tab.find("start");
            await tab.page.touchscreen.tap(x + 50, y);
            await tab.shows(/\d+ moves from the goal/);
        }
    });

    for (const [held, screen] of Object.entries({ upright, sideways })) {
        test(`${held}, large buttons step, also through the lecture`, async (tab) => {
            const { touchscreen } = tab.page;
            await pickUp(tab, screen, "");
            await hasEveryPixel(tab, screen);
            const { top, bottom, right } = await boxOfCanvas(tab);
            const forward = () => touchscreen.tap(right - 30, bottom - 30);
            for (let step = 0; step < 3; step++) await forward();
            if (held === "upright") await touchscreen.tap(30, bottom - 30);
            else await touchscreen.tap(right - 30, top + 30);
            await tab.hasTitle("t 2/21, f 2/19");
            await pickUp(tab, screen, "#lecture");
            await forward();
            await tab.hasTitle(/^slide 1\/\d+, step 2/);
            await tapWord(tab, "menu");
            await tapWord(tab, "dark");
            await tab.hasLink("#lecture&step=2&theme=dark");
        });

        test(`${held}, a finger drags or taps nodes, and answers the quiz`, async (tab) => {
            const { touchscreen } = tab.page;
            await pickUp(tab, screen, "#height=2&labels&hands-on");
            await touchscreen.touchStart(...(await tab.findLeaf("1L")));
            await touchscreen.touchMove(...(await tab.find("4")));
            await touchscreen.touchEnd();
            await tab.says(/1 move: 1L → 4/);
            await touchscreen.tap(...(await tab.findLeaf("1R")));
            await touchscreen.tap(...(await tab.find("3")));
            await tab.says(/2 moves: 1R → 3/);

            await pickUp(tab, screen, "#quiz");
            await touchscreen.tap(...(await tab.find("II")));
            await tab.says(/of 1\b/);
        });
    }

    test("in play the large buttons are undo and hint, and a touch need not aim", async (tab) => {
        await pickUp(tab, upright, "#height=4&hands-on");
        await tapWord(tab, "hint");
        await tab.says(/Hint: 1LLL → \d/);
        await tab.hasTitle("you 0");
        const [, y] = await tab.find("goal");
        await tab.page.touchscreen.tap(upright.width - 30, y - 30); // far from any leaf
        await tapWord(tab, "goal");
        await tab.says(/1 move: 1RRR → 2/);
        await tapWord(tab, "undo");
        await tab.hasTitle("you 0");
    });

    test("keys are named while keys are used, and not after a touch", async (tab) => {
        const label = () => tab.page.$eval("main", (main) => main.getAttribute("aria-label"));
        await pickUp(tab, upright, "#hands-on");
        await tab.shows(/tap it/);
        assert.equal(await label(), "Trees of Hanoi");
        await tab.press("v");
        await eventually(label, /arrow keys/);
        await tab.shows(/press Enter.*all keys/);
        await tapWord(tab, "hands-on");
        await tab.shows(/tap it.*menu/);
    });

    for (const [how, screen] of Object.entries({ menu: upright, "page of keys": desktop }))
        test(`the credit in the ${how} opens the paper in a new tab`, async (tab) => {
            const byTouch = screen === upright;
            await (byTouch ? pickUp(tab, screen, "") : tab.visit());
            await tab.page.evaluate(noteTabs);
            await (byTouch ? tapWord(tab, "menu") : tab.press("?"));
            if (byTouch) await tapWord(tab, "Joost");
            else await tab.page.mouse.click(...(await tab.find("Joost")));
            await eventually(
                () => tab.page.evaluate(() => document.body.dataset.opened),
                "https://arxiv.org/abs/1710.04551 _blank noopener",
            );
        });

    test("it follows the screen as that turns, or changes its pixels", async (tab) => {
        await pickUp(tab, upright, "#at=3");
        for (const screen of [sideways, { ...upright, ...desktop, deviceScaleFactor: 1.25 }]) {
            await tab.page.setViewport(screen);
            await hasEveryPixel(tab, screen);
            await tab.shows(/naive.*optimal/);
        }
        await tab.hasTitle("t 3/21, f 3/19");
    });

    test("a node flies", async (tab) => {
        await tab.visit();
        await tab.rest();
        assert.ok((await tab.page.evaluate(picturesOfAMove)) > 3);
    });
});

inEachBrowser(
    (test) =>
        test("where no motion is wanted, it does not", async (tab) => {
            await tab.visit();
            await tab.rest();
            assert.equal(await tab.page.evaluate(picturesOfAMove), 1);
            await tab.hasTitle("t 1/21, f 1/19");
        }),
    { wantsNoMotion: true },
);
