// Waiting for a browser or a window, with no fixed pauses.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";

/** Milliseconds. It allows for a busy machine, and is only ever spent on a failure. */
export const patience = Number(process.env.PATIENCE ?? 60000);

/**
 * Asks again and again until the answer is the one expected, or matches it.
 * @param {() => unknown} ask
 * @param {unknown} expected
 */
export async function eventually(ask, expected) {
    const deadline = Date.now() + patience;
    // The pauses grow, as asking all the time would slow down what is waited for.
    for (let pause = 20; ; pause = Math.min(1.5 * pause, 150)) {
        const answer = await ask();
        const holds =
            expected instanceof RegExp
                ? expected.test(String(answer))
                : isDeepStrictEqual(answer, expected);
        if (holds) return;
        if (Date.now() > deadline) assert.fail(`expected ${expected}, but got ${answer}`);
        await sleep(pause);
    }
}
