import { eachInTurns } from '../lib/give-way.js';
import { textOf, tokensOf } from '../lib/json.js';

const WORD = /[\p{L}\p{N}]+/gu;
const BETWEEN_WORDS = /[^\p{L}\p{N}]+/gu;
const [STARTS_IN_WORD, ENDS_IN_WORD] = [/^[\p{L}\p{N}]/u, /[\p{L}\p{N}]$/u];
/** Such as `subscription` or `past_due`: a name for a kind of thing, which an id may repeat harmlessly. */
const PLAIN_NAME = /^[a-z_]+$/;

/** A shorter value can equal an unrelated one by chance, so a visible twin does not make it public. */
const UNIQUE_LENGTH = 8;
/** A shorter value is looked for only as a whole word, since nearly every id would contain it. */
const TELLING_LENGTH = 4;
/** An id could hold a shorter value by chance. */
const IDENTIFYING_LENGTH = 6;

/** The names and values of a payload, in lower case. */
interface Texts {
  readonly each: ReadonlySet<string>;
  /** One to a line. Looking through this for a few words costs much less than listing all of its words. */
  readonly joined: string;
}

/** What a mask took out of one payload, by which the event's other fields are judged. Case is ignored. */
export class HiddenValues {
  readonly #hidden: Texts;
  readonly #visible: Texts;
  /** The hidden texts with only their letters and digits, and those among them that could identify someone. */
  readonly #bare: readonly string[];
  readonly #identifying: readonly string[];

  private constructor(hidden: Set<string>, visible: Set<string>, bare: string[], identifying: string[]) {
    this.#hidden = { each: hidden, joined: [...hidden].join('\n') };
    this.#visible = { each: visible, joined: [...visible].join('\n') };
    this.#bare = bare;
    this.#identifying = identifying;
  }

  static async between(wholeJson: string, maskedJson: string): Promise<HiddenValues> {
    const left = await countTokens(maskedJson);
    const [hidden, visible] = [new Set<string>(), new Set<string>()];
    const [bare, identifying]: [string[], string[]] = [[], []];
    await eachInTurns(await countTokens(wholeJson), ([token, count]) => {
      const countLeft = left.get(token) ?? 0;
      if (countLeft >= count) return;
      const [text, isName] = [textOf(token).toLowerCase(), token.endsWith(':')];
      if (countLeft > 0 && (isName || text.length >= UNIQUE_LENGTH)) return;
      hidden.add(text);
      const letters = withoutSeparators(text);
      if (letters.length >= TELLING_LENGTH) bare.push(letters);
      if (letters.length >= IDENTIFYING_LENGTH && !isName && !PLAIN_NAME.test(text))
        identifying.push(letters);
    });
    await eachInTurns(left.keys(), (token) => {
      const text = textOf(token).toLowerCase();
      if (!hidden.has(text)) visible.add(text);
    });
    return new HiddenValues(hidden, visible, bare, identifying);
  }

  /** Whether the text repeats a hidden value or a part of one, with whatever spaces or punctuation. */
  showIn(given: string): boolean {
    const text = given.toLowerCase();
    if (this.#visible.each.has(text)) return false;
    const isHidden = (word: string): boolean =>
      this.#hidden.each.has(word) ||
      (hasWord(this.#hidden.joined, word) && !hasWord(this.#visible.joined, word));
    if (wordsOf(text).some(isHidden) || this.#hidden.joined.includes(text)) return true;
    const letters = withoutSeparators(text);
    return (
      this.#bare.some(
        (value) => letters.includes(value) || (letters.length >= UNIQUE_LENGTH && value.includes(letters)),
      ) || [...this.#hidden.each].some((value) => value.length >= TELLING_LENGTH && text.includes(value))
    );
  }

  /** Whether the text holds the whole of a value that could identify someone, even if the mask left the text itself. */
  identifyIn(text: string): boolean {
    const letters = withoutSeparators(text.toLowerCase());
    return this.#identifying.some((value) => letters.includes(value));
  }

  /** A stricter test, which also catches a hash or an encoding: each word must be one that is shown anyway. */
  mayBeBehind(text: string, alsoShown: readonly (string | undefined)[]): boolean {
    const others = wordsOf(alsoShown.join(' '));
    return (
      this.showIn(text) ||
      !wordsOf(text).every((word) => hasWord(this.#visible.joined, word) || others.includes(word))
    );
  }
}

async function countTokens(json: string): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  await eachInTurns(tokensOf(json), (token) => counts.set(token, (counts.get(token) ?? 0) + 1));
  return counts;
}

function withoutSeparators(text: string): string {
  return text.replace(BETWEEN_WORDS, '');
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

function hasWord(text: string, word: string): boolean {
  for (let start = text.indexOf(word); start !== -1; start = text.indexOf(word, start + 1)) {
    // A letter can take two code units.
    const [before, after] = [
      text.slice(Math.max(0, start - 2), start),
      text.slice(start + word.length, start + word.length + 2),
    ];
    if (!ENDS_IN_WORD.test(before) && !STARTS_IN_WORD.test(after)) return true;
  }
  return false;
}
