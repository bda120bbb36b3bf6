// Write: the text area, its verdict, and what becomes of a student's text.

import assert from "node:assert/strict";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { eventually, inEachBrowser, printed } from "./browsers.js";

/** @import { Tab } from "./browsers.js" */

/** @param {Tab} tab */
const textOf = (tab) => tab.page.$eval("textarea", (area) => area.value);

/** @param {Tab} tab */
const titlesOf = (tab) => tab.page.$$eval("option", (all) => all.map(({ text }) => text).join());

/** @type {(tab: Tab, lines: string[]) => Promise<void>} */
async function addLines(tab, lines) {
    for (const line of lines) {
        await tab.press("Enter");
        await tab.page.keyboard.type(line);
    }
}

/** @param {Tab} tab */
async function writeT(tab) {
    await addLines(tab, ['t(n-1, a+"L", c, b, d)', 't(n-1, a+"R", d, a+"L", b)']);
    await tab.press("ArrowDown End");
    await addLines(tab, ['t(n-1, c, b+"L", a, b+"R")', 't(n-1, d, b+"R", a, c)']);
}

/** @param {string} text */
const linkWith = (text) => `#write&exercise=2&${new URLSearchParams({ text })}`;

/**
 * Runs in the page. The controls that are too small for a finger, or not wholly on the screen.
 */
function misfits() {
    return [...document.querySelectorAll("a, button, select, textarea")]
        .filter((control) => {
            const { width, height, right, bottom } = control.getBoundingClientRect();
            const isCut =
                right > innerWidth + 1 || (bottom > innerHeight + 1 && control.id !== "text");
            return width > 0 && (Math.min(width, height) < 43.9 || isCut);
        })
        .map((control) => control.textContent);
}

inEachBrowser((test) => {
    test("the verdict, the mark and the triangles follow the typing", async (tab) => {
        await tab.visit("#write&exercise=2");
        await tab.shows(/The start/);
        await addLines(tab, ['t(n-1, a+"L", c, b, d)', 't(n-1, a+"R", c']);
        await tab.hasText("#verdict", /^no verdict yetLine 4, /);
        await tab.shows(/What line 3 leaves/);
        await tab.page.keyboard.type(', a+"L", b)');
        await tab.hasText("#verdict", /^fails at height 2In line 4, t expects nothing at c/);
        await tab.hasText(".faulty", '        t(n-1, a+"R", c, a+"L", b)');
        await tab.shows(/What line 4 finds/);
        await tab.press("ArrowUp");
        await tab.shows(/What line 3 leaves/);
        await tab.use("Watch it fail");
        await tab.says(/Move 2 \(1R 3, line 5\) is illegal/);
        await tab.hasText("#lines .running", "        move(a, b)");
        await tab.press("ArrowLeft");
        await tab.says(/0 moves/);
        await tab.use("Stop");
        await tab.shows(/What line 3 leaves/);
    });

    test("a proved text is remembered, and saved as a file that prove reads", async (tab, {
        downloads,
    }) => {
        await tab.visit("#write&exercise=2");
        await writeT(tab);
        await tab.hasText("#verdict", /^✓ right for every height.*The exercise is done/);
        const text = await textOf(tab);
        await tab.use("Save");
        const path = join(downloads, "exercise-2.py");
        await eventually(() => existsSync(path) && statSync(path).size > 0, true);
        assert.equal(readFileSync(path, "utf8"), text);
        assert.match(printed("prove", path), /right for every height/);

        await tab.visit("#write");
        assert.equal(await textOf(tab), text);
        await tab.use("Start again");
        await tab.hasText("#headline", "fails at height 2");
        await tab.page.type("textarea", " # a second try");
        await tab.page.reload();
        for (const words of ["Start again", "Bring back", "Start again", "Bring back"])
            await tab.use(words);
        assert.equal(await textOf(tab), text);
        await tab.use("Next exercise");
        await tab.hasLink("#write&exercise=3");
        assert.match(await titlesOf(tab), /^[^✓,]*,[^,]*✓,[^✓]*$/);
    });

    test("a text travels in a link, stays text, and overwrites nothing", async (tab) => {
        await tab.visit("#write&exercise=2");
        await tab.page.evaluate(() => {
            const writeText = async (/** @type {string} */ text) =>
                void (document.body.title = text);
            Object.defineProperty(navigator, "clipboard", { value: { writeText } });
        });
        await writeT(tab);
        await addLines(tab, ["# </textarea><b>&text=%41+ü</b>"]);
        const sent = await textOf(tab);
        await tab.use("Copy link");
        await tab.hasText("#notice", /is copied/);
        const { hash } = new URL(await tab.page.evaluate(() => document.body.title));
        await tab.visit();
        await tab.page.evaluate(() => localStorage.clear());

        await tab.visit("#write&exercise=2");
        await addLines(tab, ["# mine"]);
        const mine = await textOf(tab);
        await tab.visit(hash);
        assert.equal(await textOf(tab), sent);
        await tab.hasText("#headline", /right for every height/);
        assert.doesNotMatch(await titlesOf(tab), /✓/);
        await addLines(tab, ["# changed"]);
        await tab.page.reload();
        await eventually(() => textOf(tab), /# changed/);
        await tab.use("Back to mine");
        assert.equal(await textOf(tab), mine);

        await tab.visit(linkWith("def t(n, a, b, c, d):\n <b>x</b>(a)\0"));
        await tab.hasText("#headline", "no verdict yet");
        assert.equal(await tab.page.$("b"), null);
        await tab.drop(
            "theirs.py",
            Buffer.from(`\uFEFF${sent.replaceAll("\n", "\r\n")}`, "utf16le"),
        );
        await eventually(() => textOf(tab), /ü<\/b>\n/);
        await tab.hasText("#headline", /right for every height/);
        await tab.use("Back to mine");
        assert.equal(await textOf(tab), mine);
        await tab.visit("#write&exercise=6");
        await tab.says(/^Bad link/);
    });

    test("texts that an earlier page stored come back, and type hints get buttons", async (tab) => {
        const hinted = 'def t(n: int, für: str, b, c, d):\n    # "ü" \\ 🌳\n    if n > 0:\n';
        await tab.visit();
        await tab.page.evaluate((text) => {
            localStorage.setItem("hanoi-trees exercise", "2");
            localStorage.setItem("hanoi-trees done #write&exercise=4", "yes");
            localStorage.setItem(
                "hanoi-trees text #write&exercise=2 aside",
                JSON.stringify([text]),
            );
        }, hinted);
        await tab.page.setViewport({ width: 390, height: 844, hasTouch: true });
        await tab.visit("#write");
        assert.match(await titlesOf(tab), /^[^✓]*4\. Two trees ✓[^✓]*$/);
        for (const label of ["Bring back", "t(", "für", '"L"', "c"]) await tab.use(label, true);
        await eventually(() => textOf(tab), `${hinted}        t(n-1, für+"L", c)\n`);
    });

    test("signs that Python refuses become plain as they come in", async (tab) => {
        await tab.visit("#write&exercise=2");
        await tab.press("Enter");
        await tab.page.evaluate(() => document.execCommand("insertText", false, "t(n−1, a+“L”"));
        await tab.page.keyboard.type(", c, b, d)");
        assert.match(await textOf(tab), /\n {8}t\(n-1, a\+"L", c, b, d\)\n/);
    });

    test("without storage it says so, and keeps the text while the page lasts", async (tab) => {
        await tab.visit("#write");
        await tab.page.evaluate(() => {
            Storage.prototype.setItem = () => {
                throw new Error("full");
            };
        });
        await addLines(tab, ["# mine"]);
        await tab.hasText("#notice", /will not keep your work/);
        await tab.use("Quiz");
        await tab.use("Write");
        await eventually(() => textOf(tab), /# mine/);
    });

    for (const [width, height, withKeyboard] of [
        [390, 844, 420],
        [844, 390, 170],
    ])
        test(`by touch alone at ${width}×${height}, from the bare address to a proved t`, async (tab) => {
            /** @param {string} labels */
            async function tap(labels) {
                for (const label of labels.split(/, */))
                    await tab.use(label.replace(/\+([LR])/, '"$1"'), true);
                await tab.catchUp();
                assert.deepEqual(await tab.page.evaluate(misfits), []);
            }
            await tab.page.setViewport({ width, height, hasTouch: true, deviceScaleFactor: 2 });
            await tab.visit();
            await tap("Write, towers(, a, c, b, ↓, towers(, c, b, a");
            await tap(
                "Next exercise, move(, erase, t(, a, +R, +L, c, b, d, t(, a, +R, c, a, +L, b",
            );
            await tap("Watch it fail");
            await tab.says(/is illegal/);
            await tap("Stop, erase, erase, erase, d, a, +L, b, ↓");
            await tap("t(, c, b, +L, a, b, +R, t(, d, b, +R, a, c");
            await tab.hasText("#verdict", /^✓ right for every height/);
            assert.equal(await tab.page.$eval("textarea", (area) => area.inputMode), "none");

            // As a phone's keyboard does it: only the visible part of the page shrinks.
            await tab.page.evaluate((value) => {
                Object.defineProperty(visualViewport, "height", { value });
                visualViewport?.dispatchEvent(new Event("resize"));
            }, withKeyboard);
            for (const selector of ["#verdict", "#lines .cursor", "#keys"]) {
                const { top, bottom } = await tab.boxOf(selector);
                assert.ok(top >= 0 && bottom > top && bottom <= withKeyboard, selector);
            }
        });
});
