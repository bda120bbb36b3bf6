// A real text area for Python. Behind it lies a copy of its text, a box for each line, which gives
// it its height, its line numbers and its marks.

import { element } from "./surroundings.js";

const indent = "    ";

/** @type {Record<string, string>} Phones and documents put these in, and Python refuses them. */
const plainSigns = {
    "“": '"',
    "”": '"',
    "„": '"',
    "‘": "'",
    "’": "'",
    "−": "-",
    "–": "-",
    "\u00A0": " ",
};
const lookalikes = new RegExp(`[${Object.keys(plainSigns).join("")}]`, "g");

export class CodeArea {
    area = /** @type {HTMLTextAreaElement} */ (element("text"));
    #copy = element("lines");

    constructor() {
        const { area } = this;
        area.addEventListener("paste", (event) => event.stopPropagation());
        area.addEventListener("input", () => {
            for (const { 0: sign, index } of area.value.matchAll(lookalikes)) {
                const { selectionStart, selectionEnd } = area;
                area.setRangeText(plainSigns[sign], index, index + 1);
                area.setSelectionRange(selectionStart, selectionEnd);
            }
        });
        area.addEventListener("beforeinput", (event) => {
            if (event.inputType !== "insertLineBreak" || event.isComposing) return;
            event.preventDefault();
            const { ahead } = this.line();
            this.replace(area.selectionStart, area.selectionEnd, `\n${indentAfter(ahead)}`);
        });
        // Shift+Tab and Esc lead out, so the keyboard is never trapped.
        area.addEventListener("keydown", (event) => {
            if (event.key === "Escape") area.blur();
            if (event.key !== "Tab" || event.shiftKey) return;
            event.preventDefault();
            this.replace(area.selectionStart, area.selectionStart, indent);
        });
    }

    /** The one that the cursor is in: its number, from 1, and its text ahead of the cursor. */
    line() {
        const { value, selectionStart } = this.area;
        const before = value.slice(0, selectionStart).split("\n");
        return { number: before.length, ahead: before.at(-1) ?? "" };
    }

    /** @param {number} position */
    putCursor(position) {
        this.area.setSelectionRange(position, position);
    }

    /**
     * As if it were typed, so that the browser can undo it.
     * @type {(start: number, end: number, text: string) => void}
     */
    replace(start, end, text) {
        const { area } = this;
        area.setSelectionRange(start, end);
        const command = text ? "insertText" : "delete";
        if (document.activeElement === area && document.execCommand(command, false, text)) return;
        area.setRangeText(text, start, end, "end");
        area.dispatchEvent(new Event("input"));
    }

    copyLines() {
        const lines = this.area.value.split("\n");
        const boxes = this.#copy.children;
        while (boxes.length > lines.length) boxes[lines.length].remove();
        for (const [index, line] of lines.entries()) {
            const box = boxes[index] ?? this.#copy.appendChild(document.createElement("div"));
            if (box.textContent !== line) box.textContent = line;
        }
    }

    /**
     * Gives this class to one line, or with 0 to none.
     * @type {(name: string, number: number, isToBeSeen?: boolean) => void}
     */
    mark(name, number, isToBeSeen = false) {
        const marked = this.#copy.querySelector(`.${name}`);
        const box = this.#copy.children[number - 1];
        if (marked === box) return;
        marked?.classList.remove(name);
        box?.classList.add(name);
        if (isToBeSeen) this.reveal(name);
    }

    /**
     * Only the text scrolls, and never a page that has this one in a frame.
     * @param {string} name of a mark
     */
    reveal(name) {
        const sheet = element("sheet");
        const line = this.#copy.querySelector(`.${name}`)?.getBoundingClientRect();
        const { top, bottom } = sheet.getBoundingClientRect();
        if (line)
            sheet.scrollTop += Math.min(line.top - top, Math.max(line.bottom + 8 - bottom, 0));
    }
}

/** @param {string} line */
const indentAfter = (line) => (/^\s*/.exec(line)?.[0] ?? "") + (/:\s*$/.test(line) ? indent : "");
