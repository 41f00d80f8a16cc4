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

  const optionOf = (element, width) => {
    const option = JSON.parse(element.dataset.option);
    option.backgroundColor = "transparent";
    option.grid[0].top = legendHeight(option, width) + 38;
    option.yAxis[0].nameTextStyle = { align: "left" };
    option.xAxis[0].axisLabel = { ...option.xAxis[0].axisLabel, hideOverlap: true };
    for (const axis of [option.xAxis[0], option.yAxis[0]].filter((axis) => axis.type === "log")) {
      axis.axisLabel = { ...axis.axisLabel, formatter: short };
      if (axis.max / axis.min < 50 && axis.min === 1) axis.logBase = 2;
    }
    option.tooltip = { ...option.tooltip, confine: true, valueFormatter: short };
    for (const band of option.series.filter((series) => series.lineStyle?.color === "transparent")) {
      band.tooltip = { show: false };
    }
    return option;
  };

  // A download is light and of one size, whatever the screen is.
  const svgOf = (element) => {
    const size = { width: element.closest(".wide") ? 1000 : 640, height: 420 };
    const chart = echarts.init(null, null, { renderer: "svg", ssr: true, ...size });
    chart.setOption(optionOf(element, size.width));
    const svg = chart.renderToSVGString();
    chart.dispose();
    return svg;
  };

  const offerDownload = (element, index) => {
    const link = Object.assign(document.createElement("a"), { textContent: "SVG", href: "#", className: "downloads" });
    link.download = `${location.pathname.split("/").pop().replace(/\.html$/, "")}-${index + 1}.svg`;
    link.addEventListener("click", () => (link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svgOf(element))}`));
    element.after(link);
  };

  const charts = document.querySelectorAll(".chart");
  if (typeof echarts === "undefined") {
    charts.forEach((element) => (element.textContent = "This chart needs ECharts, which could not be loaded."));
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
  charts.forEach(offerDownload);

  let printing = false;
  addEventListener("beforeprint", () => {
    document.querySelectorAll("section details").forEach((details) => (details.open = true));
    drawAll((printing = true));
  });
  addEventListener("afterprint", () => drawAll((printing = false)));
  dark.addEventListener("change", () => drawAll(printing));
  addEventListener("resize", () => charts.forEach((element) => !printing && widths.get(element) !== element.clientWidth && draw(element, false)));
})();
