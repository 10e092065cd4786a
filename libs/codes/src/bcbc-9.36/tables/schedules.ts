export interface Occupancy {
  /** Table 9.36.5.4., from midnight. */
  readonly gainsW: readonly number[];
  /** Table 9.36.5.8., from midnight. */
  readonly drawsL: readonly number[];
  /** 9.36.5.8.(7). */
  readonly showerMinutes: number;
}

// prettier-ignore
export const SINGLE_HOUSE: Occupancy = {
  gainsW: [
    646, 454, 452, 431, 429, 450, 522, 597, 696, 724, 745, 811,
    815, 768, 738, 749, 760, 895, 1159, 1305, 1288, 1218, 981, 783,
  ],
  drawsL: [
    0, 0, 0, 0, 0, 0, 0, 2.2, 8.6, 12.9, 23.7, 11.9,
    3.2, 1.1, 2.2, 5.4, 9.7, 6.5, 6.5, 2.2, 1.1, 0, 0, 0,
  ],
  showerMinutes: 15,
};

// prettier-ignore
export const EACH_OF_SEVERAL_UNITS: Occupancy = {
  gainsW: [
    397, 284, 283, 270, 269, 282, 324, 368, 426, 442, 455, 493,
    496, 468, 451, 457, 463, 543, 697, 783, 773, 732, 593, 477,
  ],
  drawsL: [
    0, 0, 0, 0, 0, 0, 0, 1.4, 5.7, 8.6, 15.8, 7.9,
    2.2, 0.7, 1.4, 3.6, 6.5, 4.3, 4.3, 1.4, 0.7, 0, 0, 0,
  ],
  showerMinutes: 10,
};
