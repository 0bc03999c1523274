// <cocomo-chart> draws a CategoryChart or an XyChart. Its shadow root keeps the drawing safe when the page is morphed.
let library;

/** ECharts is a megabyte, so only pages with a chart load it. */
function loadLibrary() {
  return library ??= new Promise((onload, onerror) => document.head.append(
    Object.assign(document.createElement('script'), { src: '/webjars/echarts/5.3.1/dist/echarts.min.js', onload, onerror })));
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 }).format;
// The same letters as in the text around a chart.
const THOUSANDS = { K: 'k', B: 'bn', T: 'tn' };
const brief = (value) => compact(value).replace(/[KBT]$/, (letter) => THOUSANDS[letter]);
const figure = (value) => value == null ? '–'
  : value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 1 ? 2 : Math.abs(value) < 1000 ? 1 : 0 });

function axis(colour, more) {
  return {
    axisLine: { lineStyle: { color: colour('line-strong') } },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: colour('line') } },
    nameTextStyle: { color: colour('muted') },
    ...more,
    axisLabel: { color: colour('muted'), hideOverlap: true, ...(['value', 'log'].includes(more.type) && { formatter: brief }), ...more.axisLabel },
  };
}

function mark({ name, shape }) {
  return {
    name,
    type: { bar: 'bar', points: 'scatter' }[shape] ?? 'line',
    barMaxWidth: 44,
    showSymbol: false,
    symbol: 'circle',
    symbolSize: 9,
    z: shape === 'points' ? 4 : 3,
    lineStyle: { width: shape === 'dashed' ? 1.5 : 2.25, type: shape === 'dashed' ? 'dashed' : 'solid' },
    ...(shape === 'area' && { areaStyle: { opacity: 0.22 } }),
    ...(shape === 'region' && { areaStyle: { opacity: 0.16 }, lineStyle: { width: 0 } }),
  };
}

function categories(chart, colour) {
  const labels = axis(colour, {
    type: 'category',
    data: chart.labels,
    inverse: chart.horizontal,
    boundaryGap: chart.series.some(({ shape }) => shape === 'bar'),
    axisLabel: chart.horizontal ? { width: 190, overflow: 'truncate', interval: 0 } : {},
  });
  const values = axis(colour, { type: 'value', name: chart.unit, ...(chart.horizontal && { nameLocation: 'middle', nameGap: 26 }) });
  return {
    xAxis: chart.horizontal ? values : labels,
    yAxis: chart.horizontal ? labels : values,
    tooltip: { trigger: 'axis', valueFormatter: (value) => `${figure(value)} ${chart.unit}` },
    series: chart.series.map((series) => ({
      ...mark(series),
      data: series.values,
      showSymbol: chart.labels.length === 1,
      stack: chart.stacked && ['bar', 'area'].includes(series.shape) ? 'all' : undefined,
      // A line along the top of a stacked band would be read off the axis as the band's own value.
      ...(chart.stacked && series.shape === 'area' && { lineStyle: { width: 0 }, areaStyle: { opacity: 0.55 } }),
    })),
  };
}

function plane(chart, colour) {
  const series = chart.series.map((one) => ({
    ...mark(one),
    data: one.points.map(({ label, x, y }) => ({ name: label || one.name, value: [x, y] })),
  }));
  const scale = { type: chart.logarithmic ? 'log' : 'value', scale: true, nameLocation: 'middle' };
  const all = chart.series.flatMap(({ points }) => points.flatMap(({ x, y }) => [x, y]));
  if (chart.diagonal && all.length) {
    const [least, most] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
    scale.min = chart.logarithmic ? 10 ** Math.floor(Math.log10(least)) : 0;
    scale.max = chart.logarithmic ? 10 ** Math.ceil(Math.log10(most)) : Math.ceil(most);
    series.push({
      ...mark({ shape: 'dashed' }),
      silent: true,
      color: colour('muted'),
      data: [
        [scale.min, scale.min],
        [scale.max, scale.max]
      ]
    });
  }
  const scattered = chart.diagonal || chart.series[0]?.shape === 'points';
  const describe = ({ name, value: [x, y] }) => `${name}\n${chart.x}: ${figure(x)}\n${chart.y}: ${figure(y)}`;
  return {
    xAxis: axis(colour, { ...scale, name: chart.x, nameGap: 28 }),
    yAxis: axis(colour, { ...scale, name: chart.y, nameGap: 42 }),
    tooltip: { trigger: scattered ? 'item' : 'axis', formatter: (hit) => [hit].flat().map(describe).join('\n') },
    series,
  };
}

const DAY = 86400000;
const date = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' }).format;

function overTime(chart, colour) {
  const days = chart.series.flatMap(({ points }) => points.map(({ x }) => x));
  const corners = ({ shape, points }) => shape === 'region' ? [...points, points[0]] : points;
  const describe = ({ name, value: [x, y] }) => `${name}, ${date(x)}: ${figure(y)}`;
  return {
    useUTC: true,
    xAxis: axis(colour, { type: 'time', max: Math.min(chart.lastDay ?? Infinity, Math.max(...days)) * DAY }),
    yAxis: axis(colour, { type: 'value', name: chart.y, nameLocation: 'middle', nameGap: 42 }),
    tooltip: { trigger: 'axis', formatter: (hits) => [...new Set(hits.map(describe))].join('\n') },
    series: chart.series.map((one) => ({
      ...mark(one),
      showSymbol: one.points.length === 1,
      data: corners(one).map(({ label, x, y }) => ({ name: label || one.name, value: [x * DAY, y] })),
    })),
  };
}

function option(chart, style) {
  const colour = (name) => style.getPropertyValue(`--${name}`).trim();
  const drawn = (chart.labels ? categories : chart.dated ? overTime : plane)(chart, colour);
  const upright = chart.labels && !chart.horizontal;
  const top = chart.series.length > 1 ? 50 : 38;
  // A page that lines something up with the categories fixes where the plot starts. They then share the rest equally.
  const inset = parseFloat(style.getPropertyValue('--plot-inset'));
  if (inset) {
    drawn.xAxis.boundaryGap = true;
  }
  return {
    ...drawn,
    animation: false,
    color: [1, 2, 3, 4, 5, 6, 7, 8].map((n) => colour(`series-${n}`)),
    textStyle: { fontFamily: style.fontFamily.replaceAll('"', "'") },
    grid: inset ? { left: inset, right: 0, top, bottom: 26 } : { left: chart.labels ? 16 : 32, right: 28, top, bottom: upright ? 6 : 28, containLabel: true },
    legend: { show: chart.series.length > 1, type: 'scroll', top: 0, right: 0, width: '85%', itemHeight: 10, textStyle: { color: colour('text') } },
    // Drawn as text, never as HTML: labels are users' words.
    tooltip: { ...drawn.tooltip, renderMode: 'richText', confine: true },
  };
}

customElements.define('cocomo-chart', class extends HTMLElement {
  static observedAttributes = ['data-chart'];
  #surface = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  #sizes = new ResizeObserver(() => this.#chart?.resize());
  #chart;
  #draw = () => {
    if (this.#chart) {
      const chart = JSON.parse(this.dataset.chart);
      this.#surface.style.height = `${chart.horizontal ? Math.max(160, 90 + 24 * chart.labels.length) : chart.diagonal ? 420 : 300}px`;
      this.#chart.resize();
      this.#chart.setOption(option(chart, getComputedStyle(this)), true);
    }
  };

  async connectedCallback() {
    await loadLibrary();
    if (this.isConnected && !this.#chart) {
      this.#surface.style.height = '300px';
      this.#chart = echarts.init(this.#surface, null, { renderer: 'svg' });
      this.#draw();
      this.#sizes.observe(this);
      addEventListener('themechange', this.#draw);
    }
  }

  disconnectedCallback() {
    removeEventListener('themechange', this.#draw);
    this.#sizes.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
  }

  attributeChangedCallback() {
    this.#draw();
  }
});
