function show(container, root) {
  const view = treeView(data.nodes[root]);
  container.replaceChildren(...view.elements);
  view.reveal();
}

// A run. The chosen state has its redex marked, and the derivation of the step that leaves it stands below.
function showTrace(section, trace) {
  const reach = 100;
  const lines = [{ text: trace.start }, ...trace.steps];
  const list = make("div", "states"), status = make("span", "status"), derivation = make("div", ""), slider = make("input", "");
  const endings = { value: "a value", stuck: "stuck", cycle: "seen before", limit: "a limit is reached" };
  let at = 0, first = -1;
  Object.assign(slider, { type: "range", min: 0, max: lines.length - 1 });
  slider.setAttribute("aria-label", "State");
  status.setAttribute("aria-live", "polite");
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "States");
  list.tabIndex = 0;

  function row(line, index) {
    const redex = index === at && lines[index + 1]?.redex;
    const element = make("div", "", make("span", "arrow", line.rules ? "→" : ""),
      make("span", "state", ...(redex ? marked(line.text, ...redex) : [line.text])), make("span", "by", line.rules ?? ""));
    element.id = `state-${section.dataset.figure}-${index}`;
    element.setAttribute("role", "option");
    element.setAttribute("aria-selected", index === at);
    element.addEventListener("click", () => go(index));
    return element;
  }

  // Only the states near the chosen one are in the document.
  function go(index) {
    at = slider.value = Math.max(0, Math.min(lines.length - 1, index));
    first = Math.max(0, at - reach);
    list.replaceChildren(...lines.slice(first, at + reach).map((line, i) => row(line, first + i)));
    if (at + reach < lines.length) list.append(make("div", "elided", `⋯ ${(lines.length - at - reach).toLocaleString("en")} more`));
    const current = list.children[at - first], next = lines[at + 1];
    list.setAttribute("aria-activedescendant", current.id);
    list.scrollTop += current.getBoundingClientRect().top - list.getBoundingClientRect().top - list.clientHeight / 3;
    status.textContent = `State ${at} of ${lines.length - 1}: ${next ? `next by ${next.rules ?? "steps that are not shown"}` : endings[trace.outcome]}`;
    if (next?.root === undefined) derivation.replaceChildren();
    else show(derivation, next.root);
  }

  const back = () => go(at - 1), forward = () => go(at + 1);
  onKeys(list, {
    ArrowLeft: back, ArrowUp: back, ArrowRight: forward, ArrowDown: forward,
    PageUp: () => go(at - 10), PageDown: () => go(at + 10), Home: () => go(0), End: () => go(lines.length),
  });
  slider.addEventListener("input", () => go(Number(slider.value)));
  section.append(list, make("div", "tools", button("Back", back), button("Step", forward), slider, status,
    make("span", "keys", "In the list, arrows, Home and End step.")), derivation);
  go(0);
}

for (const section of document.querySelectorAll("[data-figure]")) {
  const figure = data.figures[section.dataset.figure];
  if (figure.steps) showTrace(section, figure);
  else show(section, figure.root);
}
