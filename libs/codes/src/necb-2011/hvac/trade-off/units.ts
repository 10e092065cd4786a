// The trade-off's fits take imperial units (Table 5.3.2.3.).
export const PA_PER_INCH = 249.089;
export const KPA_PER_FOOT = 2.98907;
export const R_PER_RSI = 5.678263;
export const F_PER_K = 1.8;
