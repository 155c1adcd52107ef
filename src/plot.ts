export { svgPlot } from "./report/svg-plot";
