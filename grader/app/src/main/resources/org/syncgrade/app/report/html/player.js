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
    // A listing that is hidden loses the focus, and with it the keys.
    if (listings.some((listing) => listing !== shown && listing.contains(document.activeElement))) {
      player.focus({ preventScroll: true });
    }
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

  all("[data-go]").forEach((button) => button.addEventListener("click", actions[button.dataset.go]));
  steps.forEach((step, i) => step.addEventListener("click", () => goTo(i)));
  slider.addEventListener("input", () => goTo(slider.value - 1));
  player.closest("details")?.addEventListener("toggle", () => show(current));
  addEventListener("beforeprint", actions.last);
  player.querySelector(".controls").hidden = false;
  show(last);
  return actions;
}

// The keys go to the player that has the focus while it is in sight, else to the one most in sight.
function setUpKeys(players) {
  const KEYS = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last", p: "play", P: "play" };
  const LEAST_PIXELS = 80;

  function pixelsInSight(player) {
    const box = player.getBoundingClientRect();
    return player.closest("details:not([open])") ? 0 : Math.min(box.bottom, innerHeight) - Math.max(box.top, 0);
  }

  addEventListener("keydown", (event) => {
    const action = KEYS[event.key];
    const focused = event.target.closest(".player");
    // The search box needs these keys, and so does a table that scrolls sideways.
    const needed = !focused && event.target.closest("input, .wide");
    if (!action || needed || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    const inSight = [...players.keys()].filter((player) => pixelsInSight(player) >= LEAST_PIXELS);
    // Outside a player, Home and End scroll the page.
    const others = action === "first" || action === "last" ? [] : inSight;
    const player = inSight.includes(focused) ? focused : others.sort((a, b) => pixelsInSight(b) - pixelsInSight(a))[0];
    if (player) {
      event.preventDefault();
      if (player !== focused) {
        player.focus({ preventScroll: true });
      }
      players.get(player)[action]();
    } else if (focused && event.target.matches("input")) {
      // The slider would move by itself.
      event.preventDefault();
      event.target.blur();
    }
  });
}

setUpKeys(new Map([...document.querySelectorAll(".player")].map((player) => [player, setUpPlayer(player)])));
