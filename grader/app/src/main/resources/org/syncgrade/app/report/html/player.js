"use strict";

// Brings a player to life. Every text is already in the page, or is set as text, never as markup.
function setUpPlayer(player) {
  const STEP_MILLIS = 900;
  const all = (selector) => [...player.querySelectorAll(selector)];
  const steps = all(".step");
  const moments = steps.map((step) => JSON.parse(step.dataset.moment));
  const heads = all(".heads b");
  const listings = all(".listing");
  const slider = player.querySelector("input");
  const playButton = player.querySelector("[data-go=play]");
  const last = steps.length - 1;
  let current = last;
  let timer = null;

  // Scrolls the pane alone: scrollIntoView would move the page too.
  function reveal(element, pane) {
    const offset = element.getBoundingClientRect().top - pane.getBoundingClientRect().top;
    if (offset < 48 || offset + element.offsetHeight > pane.clientHeight - 24) {
      pane.scrollTop += offset - (pane.clientHeight - element.offsetHeight) / 2;
    }
  }

  function lineOf(moment) {
    const listing = listings.find((each) => each.dataset.file === moment.file);
    return listing?.querySelector(`[data-line="${moment.line}"]`);
  }

  // Tags each thread's latest line, and marks the latest of all.
  function showSource() {
    all(".listing .tag").forEach((tag) => tag.remove());
    all(".listing .here").forEach((line) => line.classList.remove("here", "violation"));
    const past = moments.slice(0, current + 1).reverse().filter(lineOf);
    // Of a crowd, only the threads that moved last fit beside the code.
    const recent = [...new Set(past.map((moment) => moment.lane))].slice(0, player.matches(".crowded") ? 3 : undefined);
    heads.forEach((head, lane) => {
      const latest = past.find((moment) => moment.lane === lane);
      if (recent.includes(lane)) {
        const tag = document.createElement("span");
        tag.className = `tag ${head.className}`;
        tag.textContent = head.textContent;
        lineOf(latest).append(tag);
      }
    });
    const moment = past.find((each) => each.lane === moments[current].lane) ?? past[0];
    const line = moment && lineOf(moment);
    const shown = line ? line.closest(".listing") : listings[0];
    listings.forEach((listing) => (listing.hidden = listing !== shown));
    if (line) {
      line.classList.add("here");
      line.classList.toggle("violation", current === last);
      reveal(line, line.parentElement);
    }
  }

  function showState(moment) {
    all(".variables tbody tr").forEach((row, i) => {
      row.cells[1].textContent = moment.values[i];
      row.classList.toggle("touched", moment.touched[i]);
    });
    all(".threads tbody tr").forEach((row, i) => {
      row.cells[1].textContent = moment.holds[i];
      row.cells[2].textContent = moment.awaits[i];
    });
  }

  function show(index) {
    current = Math.max(0, Math.min(last, index));
    steps.forEach((step, i) => {
      step.classList.toggle("future", i > current);
      step.ariaCurrent = i === current ? "step" : null;
    });
    const number = (step) => step.querySelector(".number").textContent;
    slider.value = current + 1;
    player.querySelector(".position").textContent = `${number(steps[current])} / ${number(steps[last])}`;
    showState(moments[current]);
    showSource();
    reveal(steps[current], player.querySelector(".timeline"));
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    playButton.textContent = playButton.dataset.play;
  }

  function play() {
    show(current === last ? 0 : current + 1);
    playButton.textContent = playButton.dataset.pause;
    timer = setInterval(() => (current === last ? pause() : show(current + 1)), STEP_MILLIS);
  }

  function goTo(index) {
    pause();
    show(index);
    player.querySelector("[aria-live]").textContent = steps[current].textContent;
  }

  const actions = {
    first: () => goTo(0),
    back: () => goTo(current - 1),
    next: () => goTo(current + 1),
    last: () => goTo(last),
    play: () => (timer === null ? play() : pause()),
  };
  const keys = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last", p: "play" };

  all("[data-go]").forEach((button) => button.addEventListener("click", actions[button.dataset.go]));
  steps.forEach((step, i) => step.addEventListener("click", () => goTo(i)));
  slider.addEventListener("input", () => goTo(slider.value - 1));
  player.addEventListener("keydown", (event) => {
    const action = actions[keys[event.key]];
    const scrollsSource = event.target.matches(".lines");
    if (action && !scrollsSource && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
  player.closest("details")?.addEventListener("toggle", () => show(current));
  addEventListener("beforeprint", actions.last);
  player.querySelector(".controls").hidden = false;
  show(last);
}

document.querySelectorAll(".player").forEach(setUpPlayer);

// Until something has the focus, the arrow keys go to the first player in sight.
addEventListener("keydown", (event) => {
  if (event.target === document.body && ["ArrowLeft", "ArrowRight"].includes(event.key) && !event.altKey && !event.metaKey) {
    const player = [...document.querySelectorAll(".player")].find((each) => {
      const box = each.getBoundingClientRect();
      return !each.closest("details:not([open])") && box.bottom > 100 && box.top < innerHeight;
    });
    player?.focus({ preventScroll: true });
    player?.dispatchEvent(new KeyboardEvent("keydown", { key: event.key }));
  }
});
