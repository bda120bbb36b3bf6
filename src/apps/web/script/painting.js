// The canvas, as host.h asks for it.

/** @import { Program } from "./module.js" */

/** @param {number} font its number in shape.h */
export const familyOf = (font) => `hanoi-${font}`;

// As in shape.h. A font's number with this added stands for the same font, slanted.
const FONTS = 4;

/** @param {number} colour */
const cssColour = (colour) => `#${colour.toString(16).padStart(6, "0")}`;

/** @param {HTMLCanvasElement} canvas */
const contextOf = (canvas) =>
    /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));

/**
 * @param {Program} program
 * @param {HTMLCanvasElement} slides
 */
export function paintingFor(program, slides) {
    let context = contextOf(slides); // between two frames, that of the slides measures all words
    // Setting a style parses it, so each is set only when it changes.
    const current = { fill: -1, stroke: -1, font: -1, size: -1 };

    /** @param {number} colour */
    function fillWith(colour) {
        if (current.fill !== colour) context.fillStyle = cssColour((current.fill = colour));
    }

    /** @type {(font: number, size: number) => void} */
    function useFont(font, size) {
        const slant = font < FONTS ? "" : "italic ";
        if (current.font !== font || current.size !== size)
            context.font = `${slant}${size}px ${familyOf(font % FONTS)}, sans-serif`;
        current.font = font;
        current.size = size;
    }

    /** @type {(width: number, colour: number) => void} */
    function stroke(width, colour) {
        if (current.stroke !== colour) context.strokeStyle = cssColour((current.stroke = colour));
        context.lineWidth = width;
        context.stroke();
        context.beginPath();
    }

    /** @param {number} colour */
    function fill(colour) {
        fillWith(colour);
        context.fill();
        context.beginPath();
    }

    return {
        stroke,

        end() {
            context.restore();
            context = contextOf(slides);
        },

        /** @type {(inNotes: number, x: number, y: number, w: number, h: number) => void} */
        open(inNotes, x, y, w, h) {
            const notes = inNotes && program.notesWindow?.document.querySelector("canvas");
            context = contextOf(notes || slides);
            context.rect(x, y, w, h);
        },

        /** @param {number} colour */
        begin(colour) {
            const { canvas } = context;
            context.save();
            context.clip();
            context.beginPath();
            // Ending the last frame restored the canvas's styles, so the remembered ones are stale.
            current.fill = current.stroke = current.font = -1;
            context.lineCap = "round";
            fillWith(colour);
            context.fillRect(0, 0, canvas.width, canvas.height);
            canvas.ownerDocument.body.style.background = cssColour(colour);
        },

        /** @type {(...box: [number, number, number, number, number, number, number]) => void} */
        box(x, y, w, h, radius, outline, colour) {
            if (radius === 0 && outline === 0) {
                fillWith(colour);
                context.fillRect(x, y, w, h);
                return;
            }
            context.roundRect(x, y, w, h, radius);
            if (outline > 0) stroke(outline, colour);
            else fill(colour);
        },

        /** @type {(...cornersColourAndOpacity: number[]) => void} */
        triangle(ax, ay, bx, by, cx, cy, colour, opacity) {
            context.moveTo(ax, ay);
            context.lineTo(bx, by);
            context.lineTo(cx, cy);
            context.globalAlpha = opacity;
            fill(colour);
            context.globalAlpha = 1;
        },

        /** @type {(fromX: number, fromY: number, toX: number, toY: number) => void} */
        segment(fromX, fromY, toX, toY) {
            context.moveTo(fromX, fromY);
            context.lineTo(toX, toY);
        },

        /** @type {(...wordFontSizePlaceAndColour: number[]) => void} */
        word(word, font, size, x, y, colour) {
            useFont(font, size);
            fillWith(colour);
            context.fillText(program.text(word), x, y);
        },

        /** @type {(word: number, font: number, size: number) => number} */
        measure(word, font, size) {
            current.font = -1; // this may come between two frames
            useFont(font, size);
            return context.measureText(program.text(word)).width;
        },
    };
}
