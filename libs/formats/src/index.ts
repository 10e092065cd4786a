export { readDesign, type DesignFile } from './design/read-design';
export { writeDesign } from './design/write-design';
export { readWeather } from './epw/read-weather';
export { readHot2000Results, type Hot2000Results } from './hot2000/results';
export { MAX_FILE_BYTES } from './text/read-text';
export * from './tables';
