// The page's figures, each beside a baseline from the same run, as tables for docs/performance.md.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { eventually, launch, pageFile, root } from "./browsers.js";
import { startXServer } from "./x_server.js";

/** @import { Browser, Page } from "puppeteer-core" */

const runs = 21;
const samples = 240;
const keystrokes = 41;
const programs = `${root}build/tests/bench/`;

const views = {
    "two boards": "at=69905",
    "two boards, code, families, labels": "at=69905&code&family&labels",
    "hands-on, families, labels": "at=21523&family&labels&hands-on",
};

/** @param {number[]} figures */
const median = (figures) => figures.sort((a, b) => a - b)[figures.length >> 1];

/** @type {(what: string, ...cells: string[]) => void} */
const print = (what, ...cells) => console.log(`| ${[what.padEnd(62), ...cells].join(" | ")} |`);

/** @param {number} figure */
const rounded = (figure) => figure.toFixed(Number(figure < 100) + Number(figure < 10));

/**
 * The target is so many times the baseline. The aim is in ms, and a slow machine may miss it.
 * @type {(what: string, figure: number, baseline: number, times?: number, aim?: number) => void}
 */
function report(what, figure, baseline, times, aim) {
    const isMissed = times !== undefined && figure > times * baseline;
    const target = [
        times === undefined ? "" : `${times}×`,
        aim === undefined ? "" : `${figure > aim ? "over the aim of" : "aim"} ${aim} ms`,
    ];
    const verdict = target.filter(Boolean).join("; ") + (isMissed ? " **MISSED**" : "");
    print(what, rounded(figure), rounded(baseline), rounded(figure / baseline), verdict);
    if (isMissed) process.exitCode = 1;
}

/** Runs in the page. It takes the mean, as a browser's clock is too coarse for one such frame. */
function timeEmptyFrame() {
    const count = 200;
    const canvas = Object.assign(document.createElement("canvas"), { width: 1920, height: 1080 });
    const context = /** @type {CanvasRenderingContext2D} */ (
        canvas.getContext("2d", { alpha: false })
    );
    const start = performance.now();
    for (let frame = 0; frame < count; frame++) {
        context.fillStyle = frame % 2 ? "#fbfaf6" : "#14171c";
        context.fillRect(0, 0, canvas.width, canvas.height);
        context.getImageData(0, 0, 1, 1);
    }
    return (performance.now() - start) / count;
}

/**
 * Runs in the page before its own script. A canvas only notes what it is told, and paints later;
 * reading a pixel makes it paint at once.
 */
function timeFrames() {
    const times = (window.times = /** @type {Window["times"]} */ ({ painted: [] }));
    function finishPainting() {
        document.querySelector("canvas")?.getContext("2d")?.getImageData(0, 0, 1, 1);
        return performance.now();
    }
    const canvas = CanvasRenderingContext2D.prototype;
    const { restore } = canvas; // which ends a frame
    canvas.restore = function () {
        restore.call(this);
        times.first ??= finishPainting();
    };
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) =>
        request((time) => {
            const start = performance.now();
            draw(time);
            times.painted.push(finishPainting() - start);
        });
}

/** @param {Page} page */
const timesOf = (page) => page.evaluate(() => window.times);

/**
 * @template T
 * @param {Browser} browser
 * @param {string} link
 * @param {(page: Page) => Promise<T>} measure
 */
async function inNewTab(browser, link, measure) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1920, height: 1080 });
    await page.evaluateOnNewDocument(timeFrames);
    await sleep(500); // until the browser has done with opening the tab
    await page.goto(`${pathToFileURL(pageFile)}#${link}`);
    await eventually(async () => "first" in (await timesOf(page)), true);
    const result = await measure(page);
    await page.close();
    return result;
}

/**
 * The page and the window take turns, so that both meet the same conditions.
 * @param {Browser} browser
 */
async function timeFirstFrames(browser) {
    const server = await startXServer();
    const [inPage, inWindow] = /** @type {number[][]} */ ([[], []]);
    for (let run = 0; run < runs; run++) {
        await inNewTab(browser, "", async (page) => {
            inPage.push((await timesOf(page)).first ?? Infinity);
            await sleep(300);
            const start = performance.now();
            execFileSync(`${programs}first_frame`, { env: server.env });
            inWindow.push(performance.now() - start);
        });
    }
    await server.stop();
    return [median(inPage), median(inWindow)];
}

/**
 * With a step every half second, so that most frames have a node in the air.
 * @param {Page} page
 */
async function timeSteps(page) {
    await sleep(1500);
    await page.evaluate(() => (window.times.painted = []));
    while ((await timesOf(page)).painted.length < samples) {
        await page.keyboard.press("ArrowRight");
        await sleep(500);
    }
    return (await timesOf(page)).painted;
}

/** @param {Page} page */
async function countFramesAtRest(page) {
    await sleep(3000);
    const before = (await timesOf(page)).painted.length;
    await sleep(3000);
    return (await timesOf(page)).painted.length - before;
}

/**
 * Runs in the page. From a key's event to just after the frame that follows it, in which the verdict
 * must have changed.
 */
function timeKeystrokes() {
    const typed = (window.times.typed = /** @type {number[]} */ ([]));
    const verdict = () => document.querySelector("#verdict")?.textContent ?? typed.length;
    let [pressed, before] = [0, verdict()];
    addEventListener(
        "keydown",
        (event) => ([pressed, before] = [event.timeStamp, verdict()]),
        true,
    );
    addEventListener("input", () =>
        requestAnimationFrame(() => {
            const isNew = !document.querySelector("#verdict") || verdict() !== before;
            setTimeout(() => typed.push(isNew ? performance.now() - pressed : -1));
        }),
    );
}

/**
 * Spoils the text and mends it, by turns. Mending is timed, as that leads to a whole verdict.
 * @param {Page} page
 */
async function timeTyping(page) {
    await sleep(1000);
    await page.$eval("textarea", (area) => area.setSelectionRange(1e9, 1e9));
    await page.evaluate(timeKeystrokes);
    for (let run = 0; run < 2 * keystrokes; run++) {
        await page.keyboard.press(run % 2 ? "Backspace" : "(");
        await sleep(150);
    }
    const typed = (await timesOf(page)).typed?.filter((_, run) => run % 2) ?? [];
    assert.ok(
        typed.length === keystrokes && !typed.includes(-1),
        "a verdict did not follow its key",
    );
    return typed;
}

/** @param {Browser} browser */
async function timeBareTextArea(browser) {
    const page = await browser.newPage();
    await page.setViewport({ width: 1920, height: 1080 });
    await page.evaluate(() => {
        window.times = { painted: [] };
        document.body.appendChild(document.createElement("textarea")).focus();
    });
    const typed = await timeTyping(page);
    await page.close();
    return typed;
}

/** @param {string} name */
const procedure = (name) => readFileSync(`${root}tests/data/procedures/${name}.txt`, "utf8");

const texts = {
    "the starter of f": "exercise=3",
    "a t that is proved": `exercise=2&${new URLSearchParams({ text: procedure("t") })}`,
    "one that is run to the limit": `exercise=2&${new URLSearchParams({ text: procedure("unproved") })}`,
};

for (const name of /** @type {const} */ (["chromium", "firefox"])) {
    const browser = await launch(name);
    const inChromium = (/** @type {number} */ times) => (name === "chromium" ? times : undefined);
    console.log();
    print(await browser.version(), "ms", "Baseline", "Ratio", "At most");
    console.log("|---|--:|--:|--:|---|");
    const [inPage, inWindow] = await timeFirstFrames(browser);
    report(`first frame, median of ${runs}`, inPage, inWindow, inChromium(3));
    const empty = await inNewTab(browser, "", (page) =>
        sleep(1000).then(() => page.evaluate(timeEmptyFrame)),
    );
    for (const [view, link] of Object.entries(views)) {
        const painted = await inNewTab(browser, `height=10&${link}`, timeSteps);
        const what = `a frame: ${view} (slowest ${rounded(Math.max(...painted))})`;
        report(what, median(painted), empty, inChromium(10), 16.7);
    }
    const bare = await timeBareTextArea(browser);
    report("a key in a bare text area", median(bare), inWindow);
    for (const [text, link] of Object.entries(texts)) {
        const typed = await inNewTab(browser, `write&${link}`, timeTyping);
        const what = `a key: ${text} (slowest ${rounded(Math.max(...typed))})`;
        report(what, median(typed), inWindow, 0.4, 50);
    }
    const atRest = await inNewTab(browser, "height=10&at=5000&code&labels", countFramesAtRest);
    print("number of frames in 3 s at rest", `${atRest}`, "", "", atRest ? "0 **MISSED**" : "0");
    if (atRest) process.exitCode = 1;
    await browser.close();
}
