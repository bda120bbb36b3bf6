// Write: the text area, with the exercise, the verdict and the buttons around it. It shows what
// editor.c tells it, and stores what that hands over.

import { CodeArea } from "./code_area.js";
import {
    download,
    element,
    isConfined,
    isFramed,
    store,
    stored,
    unlessRefused,
} from "./surroundings.js";
/** @import { Program } from "./module.js" */

/**
 * @typedef {object} CodeKey see code_keys.h
 * @property {number} row
 * @property {string} label
 * @property {string} does
 * @property {boolean} isIdle
 * @property {() => void} press
 */

const tones = ["neutral", "good", "bad"]; // as in description.h

/** @type {(id: string, text: string) => void} */
function say(id, text) {
    if (element(id).textContent !== text) element(id).textContent = text;
}

/** @type {(key: string, text: string) => void} */
function storeText(key, text) {
    if (!store(key, text)) say("notice", "This browser will not keep your work: save it.");
}

/** @param {string} key of a list in JSON, which may be damaged */
function storedList(key) {
    const list = unlessRefused(() => JSON.parse(stored(key) ?? "[]"));
    return Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
}

/** @param {string} link */
async function share(link) {
    const { href } = Object.assign(new URL(location.href), { hash: link });
    const copying = unlessRefused(() => navigator.clipboard.writeText(href));
    const isCopied = await copying?.then(
        () => true,
        () => false,
    );
    const copied = "The link is copied. It holds this text.";
    say("notice", isCopied ? copied : "Copy this link:");
    setTimeout(() => element("notice").textContent === copied && say("notice", ""), 4000);
    if (isCopied) return;
    const field = Object.assign(document.createElement("input"), {
        value: href,
        readOnly: true,
    });
    element("notice").append(field);
    field.select();
}

export class Editor {
    #code = new CodeArea();
    #chooser = /** @type {HTMLSelectElement} */ (element("exercise"));
    #told = { text: "", line: 0 };
    #isShown = false;
    #storageKey = "";
    /** @type {CodeKey[]} */
    #keys = [];
    #keyLabels = "";

    /** @param {Program} program */
    constructor(program) {
        this.program = program;
    }

    host() {
        const { program } = this;
        const { area } = this.#code;
        const text = (/** @type {number} */ address) => program.text(address);
        /** @type {Record<string, (...textsAndNumbers: number[]) => unknown>} */
        const host = {
            text: (contents, cursor, key, task, isBorrowed) => {
                area.value = text(contents);
                this.#code.putCursor(program.indexAt(area.value, cursor));
                this.#code.copyLines();
                this.#storageKey = text(key);
                this.#told = { text: area.value, line: 0 };
                say("task", text(task));
                say("notice", "");
                element("borrowed").hidden = !isBorrowed;
                this.#follow();
            },

            progress: (titles, exercise, again, origin) => {
                for (const [index, title] of text(titles).split("\n").entries())
                    (this.#chooser.options[index] ??= new Option()).text = title;
                this.#chooser.selectedIndex = exercise;
                say("again", text(again));
                say("origin", text(origin));
            },

            verdict: (tone, headline, reason, button, calls, faulty, current, runs, isDone) => {
                const isLast = this.#chooser.selectedIndex + 1 === this.#chooser.length;
                element("verdict").className = tones[tone];
                say("headline", text(headline));
                say("reason", text(reason));
                say("calls", text(calls));
                say("run", text(button) || "Run it");
                element("run").toggleAttribute("disabled", !text(button));
                element("next").hidden = !isDone || isLast;
                document.documentElement.classList.toggle("running", Boolean(runs));
                this.#code.mark("faulty", faulty);
                this.#code.mark("running", current, true);
            },

            code_key: (row, label, does, isIdle, begin, end, replacement, cursor) => {
                const inserted = text(replacement);
                const index = (/** @type {number} */ offset) => program.indexAt(area.value, offset);
                const press = () => {
                    if (inserted || end > begin)
                        this.#code.replace(index(begin), index(end), inserted);
                    this.#code.putCursor(index(cursor));
                };
                this.#keys.push({
                    row,
                    label: text(label),
                    does: text(does),
                    isIdle: Boolean(isIdle),
                    press,
                });
            },

            notice: (notice) => say("notice", text(notice)),
            share: (link) => share(text(link)),
            store_text: (key, contents) => storeText(text(key), text(contents)),

            store_list(key, texts, count) {
                const addresses = new Uint32Array(program.c.memory.buffer, texts, count);
                storeText(text(key), JSON.stringify([...addresses].map(text)));
            },

            fetch_item(key, index) {
                const item = storedList(text(key))[index];
                return item === undefined ? 0 : program.give(item);
            },
        };
        return host;
    }

    start() {
        const { c, page } = this.program;
        const { area } = this.#code;
        const choose = (step = 0) => c.page_choose_exercise(this.#chooser.selectedIndex + step);
        /** @type {Record<string, () => void>} */
        const buttons = {
            run: () => c.page_run(page),
            next: () => choose(1),
            mine: choose,
            share: () => c.page_share(this.#chooser.selectedIndex, this.program.give(area.value)),
            save: () => this.#save(),
            again: () => c.page_start_again(page),
        };
        for (const [id, press] of Object.entries(buttons))
            element(id).addEventListener("click", (event) => {
                if (event.detail > 0) element(id).blur(); // so that Space plays and pauses
                press();
            });
        this.#chooser.addEventListener("change", () => choose());
        // Under a code key the text area keeps the focus, and so its cursor. It calls up the phone's
        // own keyboard only when it is touched itself.
        element("keys").addEventListener("mousedown", (event) => event.preventDefault());
        area.addEventListener("pointerdown", () => (area.inputMode = "text"));
        area.addEventListener("input", () => this.#follow());
        area.addEventListener("click", () => this.#follow(true));
        document.addEventListener("selectionchange", () => this.#isShown && this.#follow());
        addEventListener(
            "storage",
            ({ key }) => key === this.#storageKey && c.page_fetch_text(page),
        );
        visualViewport?.addEventListener("resize", () => this.#fit());
        visualViewport?.addEventListener("scroll", () => this.#fit());
    }

    /** @param {boolean} isShown */
    show(isShown) {
        if (isShown === this.#isShown) return;
        document.documentElement.classList.toggle("writing", (this.#isShown = isShown));
        if (isShown && !matchMedia("(pointer: coarse)").matches && !isFramed)
            this.#code.area.focus();
        this.#fit();
    }

    /** Tells the lesson what has changed, or with `isTouched` that the student is back at the text. */
    #follow(isTouched = false) {
        const text = this.#code.area.value;
        const line = this.#code.line().number;
        if (text !== this.#told.text) {
            say("notice", "");
            this.program.c.page_type(this.program.page, this.program.give(text));
            this.#code.copyLines();
        } else if (line === this.#told.line && !isTouched) return;
        this.#told = { text, line };
        this.program.c.page_put_cursor(this.program.page, line);
        this.#code.mark("cursor", line, true);
        this.#showKeys();
    }

    /** The buttons for calls and moves, each with what it would do where the cursor is now. */
    #askKeys() {
        const { program } = this;
        const { value, selectionStart } = this.#code.area;
        this.#keys = [];
        program.c.page_code_keys(
            program.give(value),
            program.encode(value.slice(0, selectionStart)).length,
        );
        return this.#keys;
    }

    /** The buttons are made anew only if their labels change, so that none goes from under a finger. */
    #showKeys() {
        const keys = this.#askKeys();
        const rows = element("keys").children;
        const labels = keys.map(({ label }) => label).join();
        if (labels !== this.#keyLabels) {
            for (const row of rows) row.replaceChildren();
            for (const [index, key] of keys.entries())
                rows[key.row].append(this.#buttonFor(key, index));
        }
        this.#keyLabels = labels;
        for (const [index, button] of element("keys").querySelectorAll("button").entries())
            button.classList.toggle("idle", keys[index].isIdle);
    }

    /** @type {(key: CodeKey, index: number) => HTMLButtonElement} */
    #buttonFor({ label, does }, index) {
        const { area } = this.#code;
        const button = Object.assign(document.createElement("button"), { textContent: label });
        if (does) button.setAttribute("aria-label", does);
        button.addEventListener("click", () => {
            if (document.activeElement !== area) area.inputMode = "none";
            area.focus({ preventScroll: true });
            this.#askKeys()[index]?.press();
            this.#follow(true);
        });
        return button;
    }

    #save() {
        const name = `exercise-${this.#chooser.selectedIndex + 1}.py`;
        download(name, new Blob([this.#code.area.value], { type: "text/x-python" }));
        if (isConfined) say("notice", `If ${name} does not arrive, this site forbids downloads.`);
    }

    /** A phone's keyboard covers the page without resizing it, so the page takes what is left. */
    #fit() {
        const view = this.#isShown && visualViewport?.scale === 1 ? visualViewport : undefined;
        document.body.style.height = view ? `${view.height}px` : "";
        document.body.style.top = view ? `${view.offsetTop}px` : "";
        this.#code.reveal("cursor");
    }
}
