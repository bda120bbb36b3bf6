// The bar with the five sections. style/page.css hides it by the classes that are set here.

import { element } from "./surroundings.js";
/** @import { Sections } from "./sections.js" */

/** @param {Sections} sections */
export function barFor(sections) {
    const links = [...element("bar").querySelectorAll("a")];
    const { classList } = document.documentElement;

    for (const link of links)
        link.addEventListener("click", (event) => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return; // for another tab
            event.preventDefault();
            link.blur(); // so that Space and Enter are the lesson's again
            sections.go(link.hash.slice(1));
        });

    sections.onSection = (section) => {
        classList.toggle("lecture", section === "lecture");
        for (const link of links)
            link.setAttribute("aria-current", link.hash.slice(1) === section ? "page" : "false");
    };

    // A lecturer's mouse may slip, so it takes a click, or the top of the screen, to bring it back.
    addEventListener("keydown", (event) => {
        if (!["Shift", "Control", "Alt", "Meta"].includes(event.key))
            classList.toggle("by-keys", !(event.shiftKey && event.key === "Tab"));
    });
    addEventListener("click", () => classList.remove("by-keys"));
    addEventListener("pointermove", (event) => event.clientY < 20 && classList.remove("by-keys"));

    // A control that has the focus gets its own keys, and the lesson gets all others.
    document.addEventListener("keydown", (event) => {
        const target = event.target instanceof Element ? event.target : document.body;
        const presses = ["Enter", " ", "Tab"].includes(event.key) && target.closest("a, button");
        const movesFocus = event.key === "Tab" && classList.contains("writing");
        if (presses || movesFocus || target.closest("textarea, select, input"))
            event.stopPropagation();
    });

    return {
        /** @type {(isDark: number, isBlank: number) => void} */
        look(isDark, isBlank) {
            classList.toggle("dark", Boolean(isDark));
            classList.toggle("blank", Boolean(isBlank));
        },
    };
}
