// The page as a whole: links, files, searches, and what outlasts a reload.

import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, inEachBrowser, lectureWith, pageFile, printed, root } from "./browsers.js";
import { withHost } from "./host.js";

const opening = "t 0/21, f 0/19";
const endlessTree = "LLLLLLLLLLLLLLLLLLL,LRRLRLR,RLRLRLRLRLRLRL,RRLLRRLL";

/**
 * Runs in the page. How many pixels clearly change when all is painted anew.
 * @param {HTMLCanvasElement} canvas
 */
function countStalePixels(canvas) {
    const read = () =>
        canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    const before = read();
    canvas.dispatchEvent(new Event("contextrestored"));
    return [...read()].filter((value, i) => Math.abs(value - before[i]) > 80).length;
}

/**
 * Runs in the page.
 * @param {HTMLCanvasElement} canvas
 */
async function monkey(canvas) {
    const keys = [
        ..."abcdefghijklmopqrstuvwxyz123456789[]+-? ",
        "Tab",
        "Enter",
        "Escape",
        "End",
        "Home",
        "ArrowLeft",
        ...Array(8).fill("ArrowRight"),
    ];
    let seed = 1;
    /** @param {number} limit */
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    canvas.setPointerCapture = () => {}; // which is for real pointers
    for (let turn = 0; turn < 1500; turn++) {
        dispatchEvent(new KeyboardEvent("keydown", { key: keys[below(keys.length)] }));
        for (const type of turn % 4 ? [] : ["pointerdown", "pointermove", "pointerup"]) {
            // Not in the lower half, where the page of keys has saving and opening.
            const point = { clientX: below(innerWidth), clientY: below(innerHeight / 2) };
            canvas.dispatchEvent(new PointerEvent(type, { ...point, isPrimary: true }));
        }
        // It goes on after the frame, as no real event comes in the middle of one.
        if (turn % 15 === 0)
            await new Promise((goOn) => requestAnimationFrame(() => setTimeout(goOn)));
    }
}

inEachBrowser((test) => {
    test("it is one file of at most 1 MB, and asks its host for no other", async (tab, {
        name,
    }) => {
        assert.ok(statSync(pageFile).size <= 1e6);
        /** @type {string[]} */
        const requests = [];
        tab.page.on("request", (request) => requests.push(request.url().split("#")[0]));
        const asked = await withHost({}, async (address) => {
            await tab.visit("#strategy=rule&height=8", address);
            await tab.hasTitle(/0\/9231$/);
            await tab.press("Tab");
            await tab.hasTitle(/^slide 1\//);
            // WebKitGTK's driver reports no requests, so there the host's word is all.
            assert.deepEqual(
                requests.filter((url) => !/^(data|blob):/.test(url)),
                name === "webkit" ? [] : [address],
            );
        });
        assert.deepEqual(asked, ["/"]);
    });

    test("a link holds a scene, and the address follows the screen", async (tab) => {
        await tab.visit("#height=4&strategy=f&at=17");
        await tab.hasTitle("f 17/67");
        await tab.press("ArrowRight c d");
        await tab.hasLink("#height=4&strategy=f&at=18&code&theme=dark");
        await tab.page.evaluate(() => (location.hash = "board=1:2%201L:1+3:1&quiz"));
        await tab.hasLink("#board=1:2+1L:1+3:1&quiz&theme=dark");
        await tab.visit("#height=2&play&speed=100");
        await tab.hasTitle("t 5/5, f 5/5");
        await tab.hasLink("#height=2&at=5&speed=100");
    });

    test("a link holds a step of the lecture", async (tab) => {
        await tab.visit("#lecture");
        await tab.hasTitle(/^slide 1\/\d+, step 1\//);
        await tab.press("Shift+ArrowRight Shift+ArrowRight ArrowRight d");
        await tab.hasLink("#lecture&at=3&step=2&theme=dark");
        await tab.page.reload();
        await tab.hasTitle(/^slide 3\/\d+, step 2\//);
        await tab.says(/only a leaf may move/);
    });

    test("a bad link is explained over the opening screen, and stays text", async (tab) => {
        /** @type {[string, RegExp][]} */
        const cases = [
            ["height=four", /height takes a whole number.*'four'/],
            ["height=99", /height 99 is outside/],
            ["at=22", /past the end/],
            ["hieght=4", /'hieght=4' is no part of a link/],
            ["moves=list.txt", /'moves=list.txt' is no part/],
            ["tree=LL&board=1:1", /board and tree do not go together/],
            ["lecture&at=0", /at takes a slide from 1 to \d+/],
            ["lecture&at=999", /at takes a slide/],
            ["lecture&step=41", /step takes a number from 1 to \d+/],
            ["lecture&step=2x", /step takes a number/],
            ["lecture&height=4", /height does nothing in lecture/],
            ["step=2", /step is for a slide/],
            ["strategy=%3Cb%3Ef%3C/b%3E", /not '<b>f<\/b>'/],
            ["strategy=%25s%00%FF%", /not '%s%00/],
        ];
        await tab.visit();
        for (const [link, words] of cases) {
            await tab.press("5");
            await tab.hasLink("#height=5");
            await tab.page.evaluate((link) => (location.hash = link), link);
            await tab.says(new RegExp(`^Bad link: .*${words.source}`));
            await tab.hasTitle(opening);
        }
        assert.equal(await tab.page.$("b"), null);
    });

    test("an attempt survives a reload, with what can be redone", async (tab) => {
        await tab.visit("#hands-on");
        await tab.press("1 r r Space 3 Enter 1 l l Space 4 Enter 1 l r Space 2 Enter Control+z");
        await tab.says(/2 moves/);
        const title = await tab.page.title();
        await tab.page.reload();
        await eventually(() => tab.page.title(), title);
        await tab.press("ArrowRight");
        await tab.says(/3 moves: 1LR → 2/);
        await tab.visit("#height=4");
        await tab.press("3 p");
        await tab.says(/3 moves: 1LR → 2/);
    });

    test("a search runs in a Worker, and finds what the program does", async (tab) => {
        const tree = "LLLL,LLR,LRL,RLR,RR";
        const moves = printed("solve", "--tree", tree)
            .split("\n")
            .filter((line) => /^\d/.test(line));
        await tab.visit(`#tree=${tree}`);
        await tab.hasTitle(new RegExp(`0/${moves.length}$`));
        assert.ok((await tab.seen()).workers > 0);
        await tab.press("End");
        await tab.says(new RegExp(`of ${moves.length}: ${moves.at(-1)?.replace(" ", " → ")}`));
        await tab.press("Home p 1 r r Space 2 Enter");
        await tab.says(/Fewest still needed/);
        await tab.press("End");
        await tab.says(/solved with help/);
    });

    test("keys work during a search, and another puzzle ends its Worker", async (tab) => {
        await tab.visit(`#tree=${endlessTree}`);
        await tab.shows(/[1-9][\d,]* boards/);
        await tab.press("ArrowRight");
        await tab.hasTitle(/^t 1\/.*searching/);
        await tab.says(/t, 1 move of/);
        await tab.press("3");
        await tab.hasTitle(opening);
        const { workers, ended } = await tab.seen();
        assert.ok(workers > 0);
        assert.equal(ended, workers);
    });

    test("a list can be dropped, pasted or chosen", async (tab, { downloads }) => {
        await tab.visit("#height=9");
        await tab.drop("<i>Jürgen.txt", printed("moves", "-s", "t", "-n", "9"));
        await tab.hasTitle("list 0/87381, f 0/31519");
        await tab.shows(/<i>Jürgen/);
        await tab.press("End");
        await tab.says(/87,381 moves[^]*✓ solved/);

        await tab.press("3");
        await tab.copy("1LL 4\n1LR 2\n1L 3\n");
        await tab.press("Control+v");
        await tab.hasTitle("list 0/3, f 0/19");

        const path = join(downloads, "chosen.txt");
        writeFileSync(path, "\uFEFF1LL 4\r\n1LR 2\r\n", "utf16le");
        await tab.choose(path);
        await tab.hasTitle("list 0/2, f 0/19");

        await tab.drop("picture.png", new Uint8Array([137, 80, 78, 71, 0, 0, 0, 13]));
        await tab.says(/^picture.png: /);
        await tab.drop("empty.txt", "");
        await tab.hasTitle("list 0/0, f 0/19");
    });

    test("a procedure can be dropped, and a long run of it goes to a Worker", async (tab) => {
        const procedure = readFileSync(`${root}tests/data/procedures/t.txt`, "utf8");
        await tab.visit("#height=8");
        await tab.drop("typo.txt", procedure.replace("aR,d", "aR,e"));
        await tab.says(/^typo.txt: line 3/);
        const { workers } = await tab.seen();
        await tab.drop("mine.txt", procedure);
        await tab.says(/right for every height\nLonger than f/);
        await tab.press("End");
        await tab.says(/21,845 moves[^]*✓ solved/);
        assert.ok((await tab.seen()).workers > workers);
        await tab.hasLink("#height=8&code");

        const slip = "#height=4&strategy=f&exchange=h:3:3:4&at=2&code";
        await tab.visit(slip);
        await tab.says(/height 4/);
        await tab.press("ArrowRight");
        await tab.hasLink(slip.replace("at=2", "at=3"));
    });

    test("the button for pasting pastes, or says why not", async (tab) => {
        await tab.visit();
        for (const isAllowed of [false, true]) {
            // In place of the user's answer when the browser asks.
            await tab.page.evaluate((isAllowed) => {
                navigator.clipboard.readText = () =>
                    isAllowed ? Promise.resolve("1LL 4") : Promise.reject(new Error("refused"));
            }, isAllowed);
            await tab.press("?");
            await tab.page.mouse.click(...(await tab.find("Ctrl+V")));
            await tab.says(isAllowed ? /^list, 0 moves of 1/ : /^Cannot read Pasted text/);
        }
    });

    test("a dropped lecture is proofread, and then given", async (tab) => {
        await tab.visit();
        await tab.drop("long.md", lectureWith("A heading that goes on and on ".repeat(4)));
        await tab.says(/^long.md: line 6: the heading is too long/);
        await tab.drop("sign.md", lectureWith("A 木"));
        await tab.says(/^sign.md: line 6: the fonts have no '木'/);
        await tab.hasTitle(opening);
        const padding = `${" ".repeat(200)}\n`.repeat(500); // so that a Worker sees it first
        await tab.drop("mine.md", lectureWith("Cây Hà Nội \\</script>") + padding);
        await tab.says(/^Cây Hà Nội <\/script>\nIt takes 5 moves/);
        await tab.press("ArrowRight");
        await tab.hasTitle("slide 1/1, step 2/2");
        await tab.hasLink("#height=2&strategy=f&at=1"); // #lecture would be another one
    });

    test("painting only what has changed leaves nothing behind", async (tab) => {
        await tab.visit("#height=4&code&labels&speed=6");
        for (const keys of ["ArrowRight", "k Shift+ArrowRight", "q 1", "Escape p i", "d Tab j"]) {
            await tab.press(keys);
            await tab.rest();
            assert.equal(await tab.page.$eval("canvas", countStalePixels), 0, keys);
        }
    });

    test("random keys and clicks never stop it", async (tab) => {
        await tab.visit();
        await tab.page.$eval("canvas", monkey);
        await tab.page.evaluate(() => (location.hash = "height=2&at=4"));
        await tab.hasTitle("t 4/5, f 4/5");
    });

    test("keys work on other layouts, and the browser keeps its own", async (tab) => {
        /** @param {KeyboardEventInit} init */
        const isTaken = (init) =>
            tab.page.evaluate(
                (init) =>
                    !dispatchEvent(new KeyboardEvent("keydown", { ...init, cancelable: true })),
                init,
            );
        await tab.visit();
        assert.ok(await isTaken({ key: "а", code: "KeyF" })); // Russian
        assert.ok(await isTaken({ key: "'", code: "Digit4" })); // French
        assert.ok(await isTaken({ key: "]", code: "Digit9", ctrlKey: true, altKey: true })); // German
        await tab.hasTitle("f 0/231");
        for (const key of ["r", "l", "q", "v"]) assert.ok(!(await isTaken({ key, metaKey: true })));
        assert.ok(!(await isTaken({ key: "Tab", shiftKey: true })));
    });

    test("it fills the screen", async (tab) => {
        const isFull = () => tab.page.evaluate(() => document.fullscreenElement !== null);
        await tab.visit();
        await tab.press("Alt+Enter");
        await eventually(isFull, true);
        await tab.rest();
        await tab.press("Alt+Enter");
        await eventually(isFull, false);
    });

    test("captions are spoken, the wheel steps, and at rest nothing is drawn", async (tab) => {
        await tab.visit("#strategy=f");
        await tab.says(/Bring the tree to place 2/);
        await tab.rest();
        await tab.page.mouse.move(300, 300);
        await tab.page.mouse.wheel({ deltaY: 120 });
        await tab.says(/1 move of 19: 1LL → /);
        await tab.rest();
        const { frames } = await tab.seen();
        await tab.page.mouse.move(500, 200);
        await tab.press("Shift");
        await sleep(1500);
        assert.equal((await tab.seen()).frames, frames);
    });
});
