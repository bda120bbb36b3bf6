// The lecturer's screen in its second window, and the pointer on a slide.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { it } from "node:test";
import { Tab, browserNames, eventually, inEachBrowser, launch, root, upright } from "./browsers.js";

const lecture = readFileSync(`${root}tests/data/lecture-format-1.md`);

/** @type {(tab: Tab) => Promise<void>} */
async function giveLecture(tab) {
    await tab.visit();
    await tab.drop("talk.md", lecture);
    await tab.hasTitle("slide 1/5, step 1/4");
}

/**
 * Runs in the page. How many pixels have the laser's red.
 * @param {HTMLCanvasElement} canvas
 */
function countRed(canvas) {
    const image = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
    return new Uint32Array(image?.data.buffer ?? new ArrayBuffer(0)).filter(
        (pixel) => pixel === 0xff2814eb,
    ).length;
}

inEachBrowser((test) => {
    test("F2 opens the notes from disk, and keys work in either window", async (tab) => {
        await giveLecture(tab);
        const notes = await tab.openNotes();
        await notes.hasTitle("notes");
        await notes.shows(/Notes stay off the/);
        await notes.shows(/Next step/);
        await notes.press("PageDown ArrowRight");
        await tab.press("ArrowRight");
        await tab.hasTitle("slide 1/5, step 4/4");
        await notes.shows(/Next slide/);
        assert.ok(!(await tab.words()).some((word) => word.text === "Notes"));

        await notes.press("b");
        await eventually(async () => (await tab.words()).length, 0);
        await notes.shows(/The projector is blank[^]*Two legs/);
        await notes.press("b Tab");
        await notes.shows(/Tab returns to/);

        await notes.page.close();
        await tab.press("Tab ArrowRight");
        await tab.hasTitle("slide 2/5, step 1/4");
        const again = await tab.openNotes();
        await again.shows(/slide 2 of 5/);
        await tab.press("F2");
        await eventually(again.isOpen, false);
    });

    test("the small picture takes a laser dot, clicks and drags", async (tab) => {
        await giveLecture(tab);
        const notes = await tab.openNotes();
        const { mouse } = notes.page;
        await mouse.move(...(await notes.find("takes")));
        await eventually(async () => (await tab.page.$eval("canvas", countRed)) > 100, true);
        await mouse.move(...(await notes.find("restart")));
        await eventually(() => tab.page.$eval("canvas", countRed), 0);
        await mouse.click(...(await notes.find("on")));
        await tab.hasTitle("slide 1/5, step 2/4");

        await notes.press("ArrowLeft Tab p");
        await tab.hasTitle("you 0");
        await notes.shows(/free use/);
        const [x, y] = await notes.find("1L", true);
        await mouse.move(x + 4, y + 14);
        await mouse.down();
        await mouse.move(...(await notes.find("4", true)), { steps: 3 });
        await mouse.up();
        await tab.says(/1 move: 1L → 4/);
    });

    test("at rest only the clock is painted, also while the slides are covered", async (tab) => {
        await giveLecture(tab);
        await tab.rest();
        const notes = await tab.openNotes();
        await notes.shows(/Notes stay/);
        await sleep(500);
        for (const { page } of [tab, notes]) await page.evaluate(() => (window.seen.words = []));
        await notes.shows(/\d:\d\d/);
        assert.deepEqual(await tab.words(), []);
        // A word next to the clock may reach into its cells.
        const height = await notes.page.evaluate(() => innerHeight);
        for (const word of await notes.words()) assert.ok(word.y < height / 4, word.text);

        await tab.page.evaluate(() => (window.requestAnimationFrame = () => 0));
        await notes.press("ArrowRight");
        await notes.shows(/step 2 of 4|aside/);
    });

    test("a blocked window is told of, and a reload leaves none behind", async (tab) => {
        await giveLecture(tab);
        const notes = await tab.openNotes();
        await tab.visit();
        await eventually(notes.isOpen, false);
        await tab.page.evaluate(() => (window.open = () => null));
        await tab.press("F2");
        await tab.shows(/allow pop-ups/);
    });

    test("a tap on a slide goes on, and a swipe goes either way", async (tab) => {
        const { touchscreen } = tab.page;
        await tab.page.setViewport(upright);
        await giveLecture(tab);
        await touchscreen.tap(200, 200);
        await tab.hasTitle("slide 1/5, step 2/4");
        for (const [from, to, step] of [
            [300, 100, 3],
            [100, 300, 2],
        ]) {
            await touchscreen.touchStart(from, 200);
            await touchscreen.touchMove(to, 220);
            await touchscreen.touchEnd();
            await tab.hasTitle(`slide 1/5, step ${step}/4`);
        }
    });
});

if (browserNames.includes("chromium"))
    it("with two displays the slides fill the second, and a button swaps them", async () => {
        const browser = await launch("chromium", { displays: "{1600x900}{1024x768}" });
        try {
            const session = await browser.target().createCDPSession();
            await session.send("Browser.grantPermissions", { permissions: ["windowManagement"] });
            const tab = await Tab.open(browser);
            await tab.page.setViewport(null);
            await giveLecture(tab);
            const notes = await tab.openNotes();
            const filled = () => tab.page.evaluate(() => document.fullscreenElement && innerWidth);
            await eventually(filled, 1024);
            assert.ok((await notes.page.evaluate(() => screenX)) < 1600);
            await notes.page.mouse.click(...(await notes.find("swap")));
            await eventually(filled, 1600);
            await eventually(() => notes.page.evaluate(() => screenX >= 1600), true);
        } finally {
            await browser.close();
        }
    });
