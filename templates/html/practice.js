"use strict";
const variants = [...document.querySelectorAll("template.variant")];
const [question, place, score] = ["question", "place", "score"].map((id) => document.getElementById(id));
// Neighbours in a class start on different numbers, unless the address ends in a variant's number, as in #3.
let current = Math.floor(Math.random() * variants.length);
let [tried, rightAtOnce] = [0, 0];

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const DIGITS = String.raw`(?:\d{1,3}(?:[ ,]\d{3})+(?![\d,])(?:\.\d*)?|\d+(?:[.,]\d*)?|[.,]\d+)`;
const NUMBER = new RegExp(
  String.raw`^([-+]?) ?(${DIGITS})(?: ?/ ?(${DIGITS}))?(?:e([-+]?\d+)| ?[x×*·] ?10 ?\^ ?([-+]?\d+))? ?(.*)$`, "i");

function decimal(digits) {
  const hasThousands = /^[1-9]\d{0,2}(?:[ ,]\d{3})+(?:\.\d*)?$/.test(digits);
  return Number(hasThousands ? digits.replace(/[ ,]/g, "") : digits.replace(",", "."));
}

// The number in the gap's unit, or NaN.
function read(typed, units) {
  const raised = (run) => "^" + [...run].map((sign) => "0123456789-"[RAISED.indexOf(sign)]).join("");
  const text = typed.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+/g, raised).normalize("NFKC").replace(/[−–]/g, "-");
  const match = NUMBER.exec(text.replace(/\s+/g, " ").trim());
  if (!match) return NaN;
  const [, sign, top, bottom, exponent, power, unit] = match;
  const spelt = unit.replace(/[ .·*^-]/g, "");
  const factor = !unit ? 1 : Object.hasOwn(units, spelt) ? units[spelt] : NaN;
  return (sign === "-" ? -1 : 1) * decimal(top) / (bottom ? decimal(bottom) : 1) * 10 ** (exponent ?? power ?? 0) * factor;
}

function judgeNumber(form) {
  const { rights, wrongs, units, unit } = JSON.parse(form.dataset.marking);
  const value = read(form.querySelector("input").value, units);
  if (!Number.isFinite(value)) return { said: `Type one number${unit && ", in " + unit}, such as 12.5 or 1.25e3.` };
  const miss = ([centre, tolerance]) => Math.abs(value - centre) / (tolerance * (1 + 1e-9) + Number.MIN_VALUE);
  const understood = `${Number(value.toPrecision(6))} ${unit}`.replace(/ (°?)$/, "$1");
  if (rights.some((band) => miss(band) <= 1)) return { right: true, said: `${understood} is right.` };
  // A mistake that gives the very digits outranks a likelier one that only comes near.
  const [exact, near] = [0.2, 1].map((share) => wrongs.findIndex((band) => miss(band) <= share));
  return { right: false, said: `${understood} is not right.`, mistake: exact < 0 ? near : exact };
}

function judgeChoice(form) {
  const chosen = form.querySelector("input:checked");
  if (!chosen) return { said: "Choose one of the answers first." };
  const right = "right" in chosen.dataset;
  return { right, said: right ? "That is right." : "That is not right.", mistake: Number(chosen.value) };
}

function check(form) {
  const { right, said, mistake } = form.dataset.marking ? judgeNumber(form) : judgeChoice(form);
  const verdict = form.querySelector(".verdict");
  verdict.className = "verdict " + (right === undefined ? "" : right ? "right" : "wrong");
  verdict.replaceChildren(Object.assign(document.createElement("strong"), { textContent: said }));
  if (right === false) {
    const feedback = form.querySelectorAll("template")[mistake]?.content;
    const known = feedback?.hasChildNodes();
    verdict.append(...(known ? [" A likely cause: ", feedback.cloneNode(true)] : [" Open the steps, and compare them with your own."]));
  }
  if (right !== undefined && !form.dataset.tried) {
    form.dataset.tried = "yes";
    [tried, rightAtOnce] = [tried + 1, rightAtOnce + right];
    score.textContent = `${rightAtOnce} of ${tried} right at the first try`;
  }
}

// The button stays when the steps run out, so that the keyboard keeps its place.
function label(button) {
  const stages = [...button.parentElement.querySelectorAll(".stage")];
  const next = stages.findIndex((stage) => stage.hidden);
  const offer = stages.length > 1 ? `Show step ${next + 1} of ${stages.length}` : "Show the solution";
  button.textContent = next < 0 ? "That is the whole solution" : offer;
  if (next < 0) button.setAttribute("aria-disabled", "true");
}

function reveal(button) {
  const stage = button.parentElement.querySelector(".stage[hidden]");
  if (!stage) return;
  stage.hidden = false;
  label(button);
  button.scrollIntoView({ block: "nearest" });
  stage.scrollIntoView({ block: "nearest" });
}

function show(index) {
  current = index % variants.length;
  question.replaceChildren(variants[current].content.cloneNode(true));
  place.textContent = `Variant ${current + 1} of ${variants.length}`;
  question.querySelectorAll(".reveal").forEach(label);
}

question.addEventListener("submit", (event) => {
  event.preventDefault();
  check(event.target);
});
question.addEventListener("input", (event) => event.target.form.querySelector(".verdict").replaceChildren());
question.addEventListener("click", (event) => event.target.matches(".reveal") && reveal(event.target));
document.getElementById("next").addEventListener("click", () => {
  show(current + 1);
  place.focus();
});
show(/^#[1-9]\d{0,5}$/.test(location.hash) ? location.hash.slice(1) - 1 : current);
