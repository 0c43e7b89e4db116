/* Copyright the authors. */
"use client"

/** Documents the function, and stays with it. */
export function shout(text?: string, nonNullable = "taken") {
	text.trim()
	return text.toUpperCase() + nonNullable
}

export function oneLine(text?: string) { const size = text.length; return `a
  ${text.trim()}${size}` }

export function leadingBracket(text?: string) {
	const seen: string[] = []
	;[text.trim(), text.slice(1)].forEach((part) => seen.push(part))
	return seen
}

export const once = (text?: string) => text.length
