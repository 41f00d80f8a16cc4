// Draws each chart from the JSON in its data-option attribute.
(() => {
  "use strict";
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");

  const short = (value) => (typeof value === "number" ? Number(value.toPrecision(5)).toString() : value);

  // The legend wraps, so the plot starts below as many lines as it is likely to take.
  const legendHeight = (option, width) => {
    const length = option.series.reduce((sum, series) => sum + 44 + 7 * series.name.length, 0);
    return 22 * Math.ceil(length / (0.92 * width));
  };

  const draw = (element) => {
    echarts.getInstanceByDom(element)?.dispose();
    element.classList.add("drawn");
    const option = JSON.parse(element.dataset.option);
    option.backgroundColor = "transparent";
    option.grid[0].top = legendHeight(option, element.clientWidth) + 38;
    option.yAxis[0].nameTextStyle = { align: "left" };
    option.tooltip = { ...option.tooltip, confine: true, valueFormatter: short };
    echarts.init(element, dark.matches ? "dark" : null, { renderer: "svg" }).setOption(option);
  };

  const charts = document.querySelectorAll(".chart");
  if (typeof echarts === "undefined") {
    charts.forEach((element) => (element.textContent = "This chart needs ECharts, which could not be loaded."));
    return;
  }
  const widths = new Map();
  const redraw = (element) => {
    widths.set(element, element.clientWidth);
    draw(element);
  };
  charts.forEach(redraw);
  dark.addEventListener("change", () => charts.forEach(redraw));
  addEventListener("resize", () => charts.forEach((element) => widths.get(element) !== element.clientWidth && redraw(element)));
})();
