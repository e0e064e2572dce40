"use strict";
const byId = id => document.getElementById(id);
const clamp = (value, limit) => Math.max(0, Math.min(limit, value));
const stage = byId("stage");
const REACH = 5; // pixels about the chosen one in a zoom
const SCALE = 11;
let [x, y] = [Number(stage.dataset.x), Number(stage.dataset.y)];
let pinned = false;

const modeButtons = document.querySelectorAll(".tools button");
for (const button of modeButtons) {
  button.onclick = () => {
    document.body.dataset.mode = button.value;
    modeButtons.forEach(other => other.setAttribute("aria-pressed", other === button));
  };
}

function wipeTo(percent) {
  byId("wipe").value = percent;
  stage.style.setProperty("--wipe", byId("wipe").value + "%");
}
byId("wipe").oninput = event => wipeTo(event.target.value);

byId("copy").onclick = async () => {
  getSelection().selectAllChildren(byId("command"));
  await navigator.clipboard?.writeText(byId("command").textContent);
};

// Opaque copies of pictures that have transparency, whose colours a canvas would round.
const colours = {};
const pictures = ["reference", "test", "truth"].filter(byId);
for (const id of pictures) {
  const url = byId(id).dataset.colours;
  colours[id] = url ? Object.assign(new Image(), {src: url, onload: () => zoomTo(x, y)}) : byId(id);
}

const probe = document.createElement("canvas").getContext("2d", {willReadFrequently: true});
function sample(image) {
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(image, x, y, 1, 1, 0, 0, 1, 1);
  return [...probe.getImageData(0, 0, 1, 1).data];
}

function drawZoom(id) {
  const canvas = byId(id + "-zoom");
  const span = 2 * REACH + 1;
  canvas.width = canvas.height = span * SCALE;
  const pen = canvas.getContext("2d");
  pen.imageSmoothingEnabled = false;
  pen.drawImage(byId(id), x - REACH, y - REACH, span, span, 0, 0, canvas.width, canvas.height);
  for (const [colour, gap] of [["#fff", 0.5], ["#000", 1.5]]) {
    pen.strokeStyle = colour;
    pen.strokeRect(REACH * SCALE - gap, REACH * SCALE - gap, SCALE + 2 * gap, SCALE + 2 * gap);
  }
}

function zoomTo(newX, newY) {
  const {naturalWidth: width, naturalHeight: height} = byId("reference");
  if (!width) {
    return;
  }
  [x, y] = [clamp(newX, width - 1), clamp(newY, height - 1)];
  const pixels = pictures.map(id => [...sample(colours[id]).slice(0, 3), sample(byId(id))[3]]);
  const show = (id, values) => {
    byId(id).textContent = values.map((value, i) => "RGBA"[i] + String(value).padStart(5)).join("\n");
  };
  pictures.forEach((id, i) => show(id + "-value", pixels[i]));
  const [expected, actual] = pixels;
  show("difference", actual.map((value, i) => (value > expected[i] ? "+" : "") + (value - expected[i])));
  [...pictures, "heat"].forEach(drawZoom);
  byId("position").textContent = `${x}, ${y}${pinned ? " (pinned)" : ""}`;
  Object.assign(byId("marker").style, {left: 100 * (x + 0.5) / width + "%", top: 100 * (y + 0.5) / height + "%"});
  stage.classList.toggle("enlarged", stage.clientWidth >= 2 * width);
}

function follow(event) {
  const box = stage.getBoundingClientRect();
  const [across, down] = [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
  const {naturalWidth: width, naturalHeight: height} = byId("reference");
  if (byId("divider").hasPointerCapture(event.pointerId)) {
    wipeTo(100 * across);
  } else if (!pinned || event.type === "click") {
    zoomTo(Math.floor(across * width), Math.floor(down * height));
  }
}
byId("divider").onpointerdown = event => byId("divider").setPointerCapture(event.pointerId);
stage.onpointermove = follow;
stage.onclick = event => {
  if (event.target !== byId("divider")) {
    pinned = !pinned;
    follow(event);
  }
};
stage.onkeydown = event => {
  const step = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
  if (step) {
    event.preventDefault();
    pinned = true;
    zoomTo(x + step[0], y + step[1]);
  }
};
for (const type of ["load", "resize"]) {
  addEventListener(type, () => zoomTo(x, y));
}
