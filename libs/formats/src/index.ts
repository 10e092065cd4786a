export { readDesign, type DesignFile } from './design/read-design';
export { writeDesign } from './design/write-design';
export { readWeather } from './epw/read-weather';
export { MAX_FILE_BYTES } from './text/read-text';
