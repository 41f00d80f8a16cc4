// Draws each chart from the JSON in its data-option attribute.
(() => {
  "use strict";
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");
  const short = (value) => (typeof value === "number" ? Number(value.toPrecision(5)).toString() : value);

  // The legend wraps, so the plot starts below as many lines as it is likely to take.
  const legendHeight = (option, width) => {
    const names = [...new Set(option.series.map((series) => series.name))];
    const length = names.reduce((sum, name) => sum + 44 + 7 * name.length, 0);
    return 22 * Math.ceil(length / (0.92 * width));
  };

  const placeTicks = (axis, ticks) => {
    if (axis.type === "category") return;
    const customValues = ticks.map((tick) => tick.At);
    const nearest = (value) => ticks.reduce((a, b) => (Math.abs(b.At - value) < Math.abs(a.At - value) ? b : a));
    axis.axisTick = { customValues };
    axis.axisLabel = { ...axis.axisLabel, customValues, formatter: (value) => nearest(value).Label };
    if (axis.type === "log") axis.startValue = axis.min; // Bars would hang from 1.
    axis.axisLine = { onZero: false };
  };

  // The values are x, the two ends, and an offset as a share of a category's width.
  const errorBar = (_, api) => {
    const [low, high] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]));
    const x = low[0] + (api.value(3) && api.value(3) * api.size([1, 0])[0]);
    const points = [[x - 4, low[1]], [x + 4, low[1]], [x, low[1]], [x, high[1]], [x - 4, high[1]], [x + 4, high[1]]];
    return { type: "polyline", shape: { points }, style: { stroke: api.value(3) ? "#808080" : api.visual("color"), fill: null, lineWidth: 1.5 } };
  };

  const optionOf = (element, width) => {
    const option = JSON.parse(element.dataset.option);
    option.backgroundColor = "transparent";
    option.grid[0].top = legendHeight(option, width) + 38;
    option.yAxis[0].nameTextStyle = { align: "left" };
    option.xAxis[0].axisLabel = { ...option.xAxis[0].axisLabel, hideOverlap: true };
    option.ticks?.forEach((ticks, i) => placeTicks([option.xAxis, option.yAxis][i][0], ticks));
    for (const bars of option.series.filter((series) => series.type === "custom")) {
      Object.assign(bars, { renderItem: errorBar, encode: { x: 0, y: [1, 2] }, tooltip: { show: false }, z: 3 });
    }
    option.tooltip = { ...option.tooltip, confine: true, valueFormatter: short };
    for (const bars of option.series.filter((series) => series.type === "bar")) {
      Object.assign(bars, { barGap: "0%", barCategoryGap: "20%" });
    }
    for (const band of option.series.filter((series) => series.lineStyle?.color === "transparent")) {
      band.tooltip = { show: false };
    }
    return option;
  };

  const charts = document.querySelectorAll(".chart");
  if (typeof echarts === "undefined") {
    for (const panels of document.querySelectorAll(".panels")) {
      panels.replaceWith(Object.assign(new Image(), { src: panels.dataset.file, alt: "A chart" }));
    }
    return;
  }

  const widths = new Map();
  const draw = (element, onPaper) => {
    echarts.getInstanceByDom(element)?.dispose();
    element.classList.add("drawn");
    widths.set(element, element.clientWidth);
    const width = onPaper ? 680 : element.clientWidth;
    echarts.init(element, dark.matches && !onPaper ? "dark" : null, { renderer: "svg", width }).setOption(optionOf(element, width));
  };
  const drawAll = (onPaper) => charts.forEach((element) => draw(element, onPaper));
  drawAll(false);

  let printing = false;
  addEventListener("beforeprint", () => {
    document.querySelectorAll("section details").forEach((details) => (details.open = true));
    drawAll((printing = true));
  });
  addEventListener("afterprint", () => drawAll((printing = false)));
  dark.addEventListener("change", () => drawAll(printing));
  addEventListener("resize", () => charts.forEach((element) => !printing && widths.get(element) !== element.clientWidth && draw(element, false)));
})();
