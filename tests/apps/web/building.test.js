// A page with a lecturer's own lecture. Building it replaces the page that all other tests open, so
// this file must not run beside them.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { inEachBrowser, lectureWith, pageFile, root } from "./browsers.js";

const folder = mkdtempSync(join(tmpdir(), "hanoi-building-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [usual, own] = [join(folder, "usual.html"), join(folder, "own.html")];

/** @type {(lecture: string, encoding?: BufferEncoding) => {status: number | null, stderr: string}} */
function build(lecture, encoding) {
    writeFileSync(join(folder, "my lecture.md"), lecture, encoding);
    copyFileSync(pageFile, usual);
    const outcome = spawnSync(`${root}run`, ["web", "my lecture.md", "-DHANOI_STRICT=ON"], {
        cwd: folder,
        encoding: "utf8",
    });
    copyFileSync(pageFile, own);
    copyFileSync(usual, pageFile);
    return outcome;
}

it("a lecture can be built in, unless it is at fault", () => {
    const refusal = build(lectureWith("A 木"));
    assert.notEqual(refusal.status, 0);
    assert.match(refusal.stderr, /my lecture.md: line 6: the fonts have no/);
    copyFileSync(`${root}tests/data/procedures/t.txt`, join(folder, "t.txt"));
    const withFile = lectureWith("Theirs").replace("-s f", "--procedure t.txt");
    assert.match(build(withFile).stderr, /a page cannot open the file/);
    const fromWindows = `\uFEFF${lectureWith("Bäume \\</script> @SCRIPT@ &")}`;
    assert.equal(build(fromWindows.replaceAll("\n", "\r\n"), "utf16le").status, 0);
});

inEachBrowser((test) => {
    test("the page that was built gives that lecture", async (tab) => {
        await tab.visit("#lecture&step=2", pathToFileURL(own).href);
        await tab.hasTitle("slide 1/1, step 2/2");
        await tab.says(/^Bäume <\/script> @SCRIPT@ &\n/);
        await tab.press("ArrowLeft");
        await tab.hasLink("#lecture");
    });
});
