// Keeps the user's whereabouts in each section, and the address and the history in step with those.
//
// Another section is a new entry of the history. Within one, the address is rewritten only once the
// screen has come to rest, as browsers list every address that a page has had. So the address may
// lag, and each section remembers the address under which it was left.

import { store, stored, unlessRefused } from "./surroundings.js";
/** @import { Editor } from "./editor.js" */
/** @import { Program } from "./module.js" */

/**
 * @typedef {object} Whereabouts see whereabouts.h
 * @property {string} link
 * @property {string} [memo]
 * @property {string} [file] the name of the user's file that it shows
 * @property {string} [address]
 * @property {boolean} [isAside] it was reached from a slide, and is not where Compare was left
 */

const restBeforeAddress = 1000; // milliseconds
const largestKeptFile = 1 << 20;

// Pages with different lectures may share the storage.
const sectionsKey = `hanoi-trees places ${location.pathname}`;

/** @param {string} name */
const fileKey = (name) => `hanoi-trees file ${name}`;

/** @param {string} link */
const addressOf = (link) => Object.assign(new URL(location.href), { hash: link });

/** @returns {Map<string, Whereabouts>} by section */
function storedSections() {
    const all = unlessRefused(() => Object.entries(JSON.parse(stored(sectionsKey) ?? "{}")));
    const isWhole = (/** @type {Whereabouts | null} */ where) =>
        [where?.link, where?.memo, where?.file].every((part) => typeof part === "string");
    return new Map(all?.filter(([, where]) => isWhole(where)));
}

/**
 * A user's file is kept for as long as the tab, with a character for each byte.
 * @type {(name: string, bytes: Uint8Array) => void}
 */
function keepFile(name, bytes) {
    unlessRefused(() => {
        sessionStorage.removeItem(fileKey(name));
        if (bytes.length > largestKeptFile) return;
        const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
        sessionStorage.setItem(fileKey(name), text);
    });
}

/** @param {string} name */
function keptFile(name) {
    const text = unlessRefused(() => sessionStorage.getItem(fileKey(name)));
    return text ? Uint8Array.from(text, (byte) => byte.charCodeAt(0)) : undefined;
}

export class Sections {
    #kept = storedSections();
    #address = location.hash;
    #timer = 0;
    /** @type {string | undefined} none while a link is being followed */
    #section;
    #isAside = false;

    /**
     * @param {Program} program
     * @param {Editor} editor
     */
    constructor(program, editor) {
        this.program = program;
        this.editor = editor;
        /** @type {(section: string) => void} */
        this.onSection = () => {};
    }

    host() {
        const { program } = this;
        return {
            /** @type {(...textsAndSwitches: number[]) => void} */
            whereabouts: (section, link, memo, file, isPlaying) => {
                this.editor.show(program.text(section) === "write");
                this.#note(program.text(section), {
                    link: program.text(link),
                    memo: program.text(memo),
                    file: program.text(file),
                });
                if (isPlaying) clearTimeout(this.#timer);
            },

            /** @param {number} link */
            jump: (link) => queueMicrotask(this.#jump.bind(this, program.text(link))),

            /** @type {(name: number, bytes: number, size: number) => void} */
            keep_file: (name, bytes, size) =>
                keepFile(program.text(name), program.bytes(bytes, size)),
        };
    }

    start() {
        addEventListener("popstate", () => this.#arrive());
        addEventListener("hashchange", () => location.hash !== this.#address && this.#arrive());
        // The user may be on their way to copy the address.
        addEventListener("blur", () => this.#leave());
        document.addEventListener("visibilitychange", () => this.#save());
        addEventListener("pagehide", () => this.#save());
        this.#arrive();
    }

    /**
     * Goes to where the user was in a section or, if they are in it, to its beginning.
     * @param {string} section
     */
    go(section) {
        this.#leave();
        const where = section === this.#key ? undefined : this.#kept.get(section);
        const link = where?.link.replace(/&?theme=\w+/, "") ?? section; // the present one stays
        this.#push(link);
        this.#open({ ...where, link });
    }

    /** @param {string} link */
    #jump(link) {
        this.#leave();
        this.#push(link);
        this.#open({ link });
    }

    /** Under which the present whereabouts are kept. */
    get #key() {
        return this.#isAside && this.#section === "" ? "aside" : this.#section;
    }

    /** An entry with a state has been here before. Any other is a link that was just entered. */
    #arrive() {
        const address = (this.#address = location.hash);
        const known =
            history.state &&
            [...this.#kept.values()].findLast((where) => where.address === address);
        if (!history.state) unlessRefused(() => history.replaceState(true, ""));
        this.#open(known || { link: address });
    }

    /** @param {Whereabouts} where */
    #open({ link, memo = "", file = "", isAside = false }) {
        const { program } = this;
        clearTimeout(this.#timer);
        this.#section = undefined;
        this.#isAside = isAside;
        program.c.page_follow(program.page, program.give(link));
        const bytes = file ? keptFile(file) : undefined;
        if (bytes) program.open(file, bytes);
        program.c.page_return(program.page, program.give(memo), program.give(file), Boolean(bytes));
    }

    /** @type {(section: string, where: Whereabouts) => void} */
    #note(section, where) {
        if (location.hash !== this.#address) return; // a link that is still to be followed
        if (this.#section !== undefined && section !== this.#section) {
            this.#writeAddress();
            this.#push(where.link);
            this.#isAside ||= this.#section === "lecture";
        }
        if (this.#section !== section) this.onSection((this.#section = section));
        const isAside = this.#key === "aside";
        this.#kept.delete(this.#key ?? section); // so that the latest comes last
        this.#kept.set(this.#key ?? section, { ...where, address: this.#address, isAside });
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(() => this.#writeAddress(), restBeforeAddress);
    }

    /** @param {string} link */
    #push(link) {
        if (addressOf(link).hash !== location.hash)
            unlessRefused(() => history.pushState(true, "", addressOf(link)));
        this.#address = location.hash;
    }

    #writeAddress() {
        const where = this.#key === undefined ? undefined : this.#kept.get(this.#key);
        if (!where || location.hash !== this.#address) return;
        if (addressOf(where.link).hash !== location.hash)
            unlessRefused(() => history.replaceState(true, "", addressOf(where.link)));
        where.address = this.#address = location.hash;
        store(sectionsKey, JSON.stringify(Object.fromEntries(this.#kept)));
    }

    #leave() {
        this.program.c.page_hide(this.program.page);
        this.#writeAddress();
    }

    /** A reload has already taken the address, so that must stay as it is. */
    #save() {
        this.program.c.page_hide(this.program.page);
        store(sectionsKey, JSON.stringify(Object.fromEntries(this.#kept)));
    }
}
