import { textOf, tokensOf } from '../lib/json.js';

const WORD = /[\p{L}\p{N}]+/gu;

/** A shorter value can equal an unrelated one by chance, so a visible twin does not make it public. */
const UNIQUE_LENGTH = 8;
/** A shorter value is looked for only as a whole word, since nearly every id would contain it. */
const TELLING_LENGTH = 4;

/** What a mask took out of one payload, by which the event's other fields are judged. Case is ignored. */
export class HiddenValues {
  readonly #hidden = new Set<string>();
  readonly #visible: Set<string>;
  readonly #hiddenWords: Set<string>;
  readonly #visibleWords: Set<string>;

  constructor(wholeJson: string, maskedJson: string) {
    const left = countTokens(maskedJson);
    for (const [token, count] of countTokens(wholeJson)) {
      const countLeft = left.get(token) ?? 0;
      if (countLeft >= count) continue;
      const text = lowerTextOf(token);
      const isShortValue = !token.endsWith(':') && text.length < UNIQUE_LENGTH;
      if (countLeft === 0 || isShortValue) this.#hidden.add(text);
    }
    this.#visible = new Set([...left.keys()].map(lowerTextOf).filter((text) => !this.#hidden.has(text)));
    this.#visibleWords = new Set([...this.#visible].flatMap(wordsOf));
    this.#hiddenWords = new Set(
      [...this.#hidden].flatMap(wordsOf).filter((word) => !this.#visibleWords.has(word)),
    );
  }

  /** Whether the text repeats a hidden value, or a part of one. */
  showIn(given: string): boolean {
    const text = given.toLowerCase();
    if (this.#visible.has(text)) return false;
    if (wordsOf(text).some((word) => this.#hiddenWords.has(word) || this.#hidden.has(word))) return true;
    return [...this.#hidden].some(
      (value) => value.includes(text) || (value.length >= TELLING_LENGTH && text.includes(value)),
    );
  }

  /** A stricter test, which also catches a hash or an encoding: each word must be one that is shown anyway. */
  mayBeBehind(text: string, alsoShown: readonly (string | undefined)[]): boolean {
    const others = wordsOf(alsoShown.join(' '));
    return (
      this.showIn(text) ||
      !wordsOf(text).every((word) => this.#visibleWords.has(word) || others.includes(word))
    );
  }
}

function countTokens(json: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const token of tokensOf(json)) counts.set(token, (counts.get(token) ?? 0) + 1);
  return counts;
}

function lowerTextOf(token: string): string {
  return textOf(token).toLowerCase();
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}
