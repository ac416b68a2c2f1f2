// The coefficients that log and log1p share. With s = f / (2 + f), log(1 + f) = 2s + s R, where
// R = LG1 s^2 + ... + LG7 s^14 to within 2^-58. The two functions sum R in different orders.

export const LG1 = 6.66666666666673513e-1;
export const LG2 = 3.999999999940941908e-1;
export const LG3 = 2.857142874366239149e-1;
export const LG4 = 2.222219843214978396e-1;
export const LG5 = 1.818357216161805012e-1;
export const LG6 = 1.531383769920937332e-1;
export const LG7 = 1.479819860511658591e-1;
