const DAY = 86400;
const byId = id => document.getElementById(id);
const slider = byId("latitude");

const packed = Uint8Array.from(atob(byId("data").textContent), letter => letter.charCodeAt(0));
const data = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
const { panels, colors } = data;
const lastDay = data.dates.length - 1;
let year;

function summed(steps, scale = 1) {
  let sum = 0;
  return steps.map(step => (sum += step) / scale);
}

function unpacked(stored) {
  return {
    ...stored,
    starts: stored.starts.map(steps => summed(steps)),
    ends: stored.ends.map(steps => summed(steps)),
    lengths: summed(stored.lengths),
    plainLengths: summed(stored.plainLengths),
    changes: summed(stored.changes, 100),
    plainChanges: summed(stored.plainChanges, 100),
  };
}

const pixel = ([from, to], share) => (from + (to - from) * Math.min(1, Math.max(0, share))).toFixed(1);
const points = (panel, values, share) => values.map((value, day) => `${pixel(panels.days, day / lastDay)},${pixel(panel, share(value))}`);

function area(starts, ends, shift, color) {
  const share = seconds => (seconds + shift) / DAY;
  return `<polygon fill="${color}" points="${[...points(panels.clock, starts, share), ...points(panels.clock, ends, share).reverse()].join(" ")}"/>`;
}

function lines(panel, solved, plain, share) {
  return `<polyline fill="none" stroke="${colors.solver}" stroke-width="2.5" points="${points(panel, solved, share).join(" ")}"/>`
    + `<polyline fill="none" stroke="${colors.plain}" stroke-width="1.5" stroke-dasharray="6 2" points="${points(panel, plain, share).join(" ")}"/>`;
}

function draw(index) {
  year = unpacked(data.years[index]);
  const label = `${Math.abs(+year.latitude.toFixed(2))}° ${year.latitude < 0 ? "S" : "N"}`;
  byId("shown").textContent = label;
  slider.setAttribute("aria-valuetext", label);
  byId("frame").innerHTML = index === data.home ? data.homeFrame : data.frames[year.limit];
  byId("curves").innerHTML = [
    area(data.dates.map(() => 0), data.dates.map(() => DAY), 0, colors.night),
    // What runs past midnight comes back at the panel's other edge.
    ...colors.bands.flatMap((color, band) => [-DAY, 0, DAY].map(shift => area(year.starts[band], year.ends[band], shift, color))),
    lines(panels.length, year.lengths, year.plainLengths, seconds => seconds / DAY),
    lines(panels.change, year.changes, year.plainChanges, seconds => 0.5 + seconds / (2 * year.limit)),
  ].join("");
}

const twoDigits = number => String(Math.floor(number)).padStart(2, "0");
const duration = seconds => `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60 % 60)}:${twoDigits(seconds % 60)}`;
const clock = seconds => duration((seconds + DAY) % DAY).padStart(8, "0");

function describe(day) {
  const kind = year.kinds[day];
  return [
    data.dates[day] + ({ PolarDay: ", polar day", PolarNight: ", polar night" }[kind] ?? ""),
    ["Normal", "RiseOnly"].includes(kind) && `Sunrise ${clock(year.starts.at(-1)[day])}`,
    ["Normal", "SetOnly"].includes(kind) && `Sunset ${clock(year.ends.at(-1)[day])}`,
    `Length ${duration(year.lengths[day])}`,
    `Change ${year.changes[day] > 0 ? "+" : ""}${year.changes[day].toFixed(1)} s`,
    `Plain equation ${duration(year.plainLengths[day])}`,
  ].filter(Boolean).join("\n");
}

function point(event) {
  const x = new DOMPoint(event.clientX, event.clientY).matrixTransform(byId("chart").getScreenCTM().inverse()).x;
  const day = Math.round((x - panels.days[0]) / (panels.days[1] - panels.days[0]) * lastDay);
  const values = byId("values");
  values.hidden = event.type === "pointerleave" || day < 0 || day > lastDay;
  byId("cursor").setAttribute("d", values.hidden ? "" : `M${pixel(panels.days, day / lastDay)} ${panels.clock[1]}V${panels.change[0]}`);
  if (!values.hidden) {
    const across = event.clientX - byId("chart").getBoundingClientRect().left;
    values.textContent = describe(day);
    values.style.left = `${day < lastDay / 2 ? across + 16 : across - 16 - values.offsetWidth}px`;
  }
}

slider.max = data.years.length - 1;
slider.defaultValue = data.home;
slider.addEventListener("input", () => draw(slider.valueAsNumber));
slider.form.addEventListener("reset", () => draw(data.home));
["pointermove", "pointerdown", "pointerleave"].forEach(type => byId("chart").addEventListener(type, point));
draw(data.home);
