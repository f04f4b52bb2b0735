// These characters would hide or reorder the text round them. Line ends and tabs are harmless.
const UNSEEN = /(?![\n\t])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;

export const byId = (id) => document.getElementById(id);

function visible(text) {
  return text.replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The one way in which an event's text enters the page. Unchanged text is left alone, and so stays selected. */
export function setText(node, value) {
  const text = visible(String(value));
  if (node.textContent !== text) node.textContent = text;
  return node;
}

/** `content` is text, or an array of elements. */
export function element(tag, content, className = '') {
  const node = Object.assign(document.createElement(tag), { className });
  if (!Array.isArray(content)) return setText(node, content);
  node.append(...content);
  return node;
}

/** Replaces only the children that would look different, so that the others keep the focus and the selection. */
export function setChildren(node, children) {
  if (children.length !== node.children.length) return node.replaceChildren(...children);
  children.forEach((child, index) => {
    if (!child.isEqualNode(node.children[index])) node.children[index].replaceWith(child);
  });
}

/** Shows text in a node, and hides the node when there is none. */
export function setMessage(node, text) {
  setText(node, text).hidden = text === '';
}

export function stateBadge(state) {
  const badge = element('span', state, 'badge');
  badge.dataset.state = state;
  return badge;
}

export function link(content, href, className) {
  return Object.assign(element('a', content, className), { href });
}

/** What sets an event apart from the others in its state. */
export function tagsOf({ isSuperseded, isRecovered, isErased }) {
  const tags = { superseded: isSuperseded, recovered: isRecovered, erased: isErased };
  return Object.keys(tags)
    .filter((name) => tags[name])
    .map((name) => element('span', name, `tag ${name}`));
}
