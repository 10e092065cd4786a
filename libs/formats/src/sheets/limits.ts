export const MAX_SHEETS = 100;
export const MAX_ZIP_ENTRIES = 2000;
/** Filled rows and cells, over the whole file. */
export const MAX_ROWS = 20_000;
export const MAX_CELLS = 200_000;
/** Excel's own limit. */
export const MAX_CELL_CHARACTERS = 32_767;
