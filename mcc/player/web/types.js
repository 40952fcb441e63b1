// The data that Python sends. mcc/player/marks.py and mcc/player/scene.py say what each field means.

/**
 * @typedef {{text: string, tag?: string, ink?: string, link?: string, meaning?: string}} Span
 * @typedef {{go?: string, say?: Span[], right?: boolean, set?: Record<string, string>,
 *   open?: string, walk?: string, offline?: Action}} Action
 * @typedef {{label: Span[], action: Action, main?: boolean}} Choice
 * @typedef {{label: string, stops: {go: string, x: number, text: string}[], figure?: number}} Slider
 *
 * @typedef {object} Item One mark, in the units of the axes.
 * @property {number} x
 * @property {number} y
 * @property {string} ink
 * @property {string} [ids]
 * @property {number} [w]
 * @property {number} [h]
 * @property {number} [size]
 * @property {number} [fit]
 * @property {string} [shape]
 * @property {number} [fill]
 * @property {number} [stroke]
 * @property {string} [dash]
 * @property {number} [opacity]
 * @property {string} [label]
 * @property {number} [font]
 * @property {string} [anchor]
 * @property {boolean} [mono]
 * @property {boolean} [band]
 * @property {number} [dx]
 * @property {number} [dy]
 * @property {number} [from_x]
 * @property {number} [from_y]
 * @property {number} [delay]
 * @property {string} [tip]
 * @property {string} [link]
 * @property {Action} [action]
 *
 * @typedef {{kind: string, id: string, x: number[], y: number[], turn?: number,
 *   pivot?: number[], [field: string]: unknown}} Layer Items by field; a list gives one value each.
 * @typedef {{range: number[], visible?: boolean, fixedrange?: boolean}} Axis
 * @typedef {{name: string, ink: string, dash?: string, shape?: string, fill?: number}} KeyEntry
 * @typedef {{alt: string, title?: string, x: Axis, y: Axis, data?: object[], key?: KeyEntry[],
 *   rows?: number, left?: number, right?: number, share?: number}} Canvas
 * @typedef {{canvas: Canvas, layers: {layer: Layer, count: number}[]}} Picture
 *
 * @typedef {object} Frame Numbers index the scene's pool.
 * @property {number} step
 * @property {{canvas: number, layers: (number | number[])[]}[]} pictures
 * @property {Record<string, string>} link
 * @property {string} [title]
 * @property {Span[][]} [words]
 * @property {number} [table]
 * @property {Span[]} [invitation]
 * @property {{label: string, setting: string, value: string}} [entry]
 * @property {{trip: number, step: number}} [aside] Its place, if it is off the route.
 * @property {Span[]} [ask]
 * @property {Span[]} [answers]
 * @property {Choice[]} [choices]
 * @property {number} [slider]
 * @property {Span[]} [takeaway]
 * @property {Span[]} [note]
 * @property {string} [next]
 * @property {string} [place]
 * @property {string[]} [near]
 * @property {boolean} [stacked]
 * @property {{text: string, on: boolean, go: string | null}[]} [trail]
 *
 * @typedef {{frames: Record<string, Frame>, steps: string[], pool: unknown[], noun: string,
 *   params: string[], chapters: {title: string, step: number}[],
 *   trips: {steps: string[], home: string}[], moved: Record<string, string>}} Scene
 *
 * @typedef {object} Host Whatever the player sits in: the app, or a file.
 * @property {(link: Record<string, string>, params: string[]) => void} writeLink
 * @property {(action: Action) => void} send
 * @property {Promise<Plotly>} plotly
 * @property {string} name The view's, for the files that are saved from it.
 * @property {() => Promise<Blob>} [asPage] The view as a web page, where that can be had.
 *
 * @typedef {{title: string, inputs: string[][], notes: string}} Caption What a saved page is of.
 * @typedef {Scene & {saved?: Caption & {name: string, start: string}}} SavedScene
 *
 * @typedef {{react: (node: HTMLElement, data: object[], layout: object, config: object) =>
 *   Promise<unknown>, purge: (node: HTMLElement) => void}} Plotly
 */

export {};
