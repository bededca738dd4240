"use strict";
const data = JSON.parse(document.getElementById("data").textContent);

// Every text goes in as a text node, never as markup.
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

function button(label, action) {
  const element = make("button", "", label);
  element.addEventListener("click", action);
  return element;
}

function marked(text, from, to) {
  return [text.slice(0, from), make("mark", "", text.slice(from, to)), text.slice(to)];
}

function onKeys(element, actions) {
  element.addEventListener("keydown", event => {
    if (event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });
}

// Premises come before their conclusions, so one pass links the nodes.
for (const node of data.nodes) {
  node.above = node.above.map(index => data.nodes[index]);
  node.size = node.above.reduce((sum, premise) => sum + premise.size, 1);
  node.fault = node.kind === "failed" ? node : node.above.find(premise => premise.fault)?.fault;
  for (const premise of node.above) premise.below = node;
}

function describe(node) {
  const parts = [];
  if (node.schema !== undefined) {
    const rule = data.rules[node.schema];
    const above = make("div", "above");
    for (const premise of rule.above) above.append(make("span", "", premise));
    parts.push(make("div", "rule", above, make("div", "bar"), make("div", "name", node.rule), make("div", "conclusion", rule.text)));
  } else {
    const roles = { failed: "This is what fails.", condition: "A side condition that holds.", elided: "Left out at a limit." };
    parts.push(make("div", "", node.rule ? `Rule ${node.rule}. ` : "", roles[node.kind] ?? ""));
  }

  if (node.span) {
    const [index, start, length, line, column] = node.span;
    const source = data.sources[index];
    const around = 160, from = start - source.start, to = from + Math.min(length, 4000);
    const first = Math.max(0, from - around), last = to < from + length ? to : to + around;
    const excerpt = marked(source.text.slice(first, last), from - first, to - first);
    parts.push(make("div", "source", make("div", "place", `${source.name}(${line},${column})`),
      make("pre", "", first > 0 ? "…" : "", ...excerpt, last < source.text.length ? "…" : "")));
  }
  return parts;
}

// A proof tree. Only a window of it is in the document: the unfolded nodes within some levels of a base.
function treeView(root) {
  const levels = 40, unfoldedAtFirst = 200, mostUnfolded = 20000;
  const tree = make("div", "tree"), details = make("div", "details"), hidden = make("span", "keys");
  const nodeOf = new WeakMap();
  let base = root, chosen = root;
  tree.setAttribute("role", "tree");
  tree.setAttribute("aria-label", "Derivation");
  details.setAttribute("aria-live", "polite");
  root.depth = 0;
  for (const pending = [root]; pending.length;) {
    const node = pending.pop();
    for (const premise of node.above) { premise.depth = node.depth + 1; pending.push(premise); }
  }

  const showsPremises = node => node.open && node.depth - base.depth < levels;

  function unfold(from, most) {
    const queue = [from];
    for (const node of queue) {
      if (node !== from && queue.length + node.above.length > most) continue;
      node.open = true;
      for (const premise of node.above) queue.push(premise);
    }
    return queue;
  }

  function draw(node) {
    const conclusion = make("div", "conclusion", node.text), above = make("div", "above");
    conclusion.tabIndex = -1;
    conclusion.setAttribute("role", "treeitem");
    conclusion.setAttribute("aria-level", node.depth + 1);
    if (node.above.length) conclusion.setAttribute("aria-expanded", Boolean(showsPremises(node)));
    if (showsPremises(node)) for (const premise of node.above) above.append(draw(premise));
    else if (node.above.length) above.append(make("span", "more", `⋯ ${(node.size - 1).toLocaleString("en")} more`));
    node.element = make("div", `node ${node.kind}`, conclusion);
    if (node.rule || node.above.length) node.element.append(make("div", "bar"), make("div", "name", node.rule ?? ""), above);
    nodeOf.set(node.element, node);
    return node.element;
  }

  function redraw() {
    tree.replaceChildren(draw(base));
    hidden.textContent = base === root ? "" : `${base.depth.toLocaleString("en")} levels lie below.`;
  }

  function choose(node, takesFocus = true) {
    if (!node) return;
    if (!node.element || !tree.contains(node.element)) {
      for (let below = node.below; below; below = below.below) below.open = true;
      for (base = node; base.below && node.depth - base.depth < (node.depth < levels ? levels : levels / 2);) base = base.below;
      redraw();
    }
    chosen.element?.firstChild.setAttribute("aria-selected", false);
    chosen.element?.firstChild.setAttribute("tabindex", -1);
    chosen = node;
    const conclusion = node.element.firstChild;
    conclusion.setAttribute("aria-selected", true);
    conclusion.tabIndex = 0;
    details.replaceChildren(...describe(node));
    const mark = details.querySelector("mark");
    if (mark) mark.parentElement.scrollTop = mark.getBoundingClientRect().top - mark.parentElement.getBoundingClientRect().top - 48;
    if (takesFocus) conclusion.focus();
  }

  function refold(node, change) {
    change(node);
    node.element.replaceWith(draw(node));
    choose(node);
  }

  const toggle = node => node.open && !showsPremises(node) ? choose(node.above[0]) : refold(node, () => node.open = !node.open);
  const sibling = offset => chosen.below?.above[chosen.below.above.indexOf(chosen) + offset];
  const unfoldAll = () => refold(chosen, node => unfold(node, mostUnfolded));
  onKeys(tree, {
    ArrowUp: () => choose(chosen.above[0]),
    ArrowDown: () => choose(chosen.below),
    ArrowLeft: () => choose(sibling(-1)),
    ArrowRight: () => choose(sibling(1)),
    Home: () => choose(root),
    Enter: () => toggle(chosen),
    " ": () => toggle(chosen),
    "*": unfoldAll,
    f: () => choose(root.fault),
  });
  tree.addEventListener("click", event => {
    const node = nodeOf.get(event.target.closest(".node"));
    if (event.target.matches(".more, .name") || (node === chosen && event.detail === 2)) toggle(node);
    else if (event.target.matches(".conclusion")) choose(node);
  });

  const tools = make("div", "tools", button("Fold or unfold", () => toggle(chosen)), button("Unfold all above", unfoldAll), button("Root", () => choose(root)));
  if (root.fault) tools.append(button("Fault", () => choose(root.fault)));
  tools.append(make("span", "keys", `Arrows move, Enter folds, * unfolds all, Home goes to the root${root.fault ? ", f to the fault" : ""}.`), hidden);
  return {
    elements: [tools, tree, details],
    // Once the tree is in the document, unfolds as much as fits its width.
    reveal() {
      for (let most = Math.min(root.size, unfoldedAtFirst); ; most = Math.floor(most * 0.8)) {
        const unfolded = unfold(root, most);
        redraw();
        if (most < 2 || tree.scrollWidth <= tree.clientWidth) break;
        for (const node of unfolded) node.open = false;
      }
      choose(root.fault ?? root, false);
      const box = tree.getBoundingClientRect(), target = chosen.element.firstChild.getBoundingClientRect();
      tree.scrollBy(target.left + target.width / 2 - box.left - box.width / 2, target.top - box.top - box.height / 2);
    },
  };
}
