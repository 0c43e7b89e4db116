/* Copyright the authors. */
"use client"

import { nonNullable as nonNullable2 } from "./non-nullable.js"

/** Documents the function, and stays with it. */
export function shout(text?: string, nonNullable = "taken") {
	if (text == null) throw new TypeError("text is null or undefined.")
	text.trim()
	return text.toUpperCase() + nonNullable
}

export function oneLine(text?: string) { if (text == null) throw new TypeError("text is null or undefined."); const size = text.length; return `a
  ${text.trim()}${size}` }

export function leadingBracket(text?: string) {
	const seen: string[] = []
	if (text == null) throw new TypeError("text is null or undefined.")
	;[text.trim(), text.slice(1)].forEach((part) => seen.push(part))
	return seen
}

export const once = (text?: string) => nonNullable2(text).length
