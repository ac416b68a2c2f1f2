// Constants of more than one function. A HEAD and its TAIL add up to the value, in more precision than a double has.

/** V8 cannot see that the global is a number in a branch not yet taken, and would box every result for its sake. */
export const INFINITY = Infinity;

/** The double nearest to π. */
export const PI = 3.141592653589793;
export const PI_TAIL = 1.2246467991473532e-16;
export const HALF_PI = 1.5707963267948966;
export const HALF_PI_TAIL = 6.123233995736766e-17;
export const QUARTER_PI = 0.7853981633974483;
export const QUARTER_PI_TAIL = 3.061616997868383e-17;

/** 32 bits of ln 2, so that its product with any exponent is exact. */
export const LN2_HEAD = 6.9314718036912381649e-1;
export const LN2_TAIL = 1.90821492927058770002e-10;
export const INVERSE_LN2 = 1.442695040888963387;

export const ABOUT_QUARTER_PI = 0.7853984832763672; // high word 0x3fe921fc
export const ABOUT_HALF_LN2 = 0.3465735912322998; // high word 0x3fd62e43
/** The largest x whose e^x is finite. */
export const EXP_OVERFLOW = 7.09782712893383973096e2;

export const TWO_TO_MINUS_27 = 7.450580596923828e-9;
export const TWO_TO_MINUS_28 = 3.725290298461914e-9;
export const TWO_TO_MINUS_29 = 1.862645149230957e-9;
export const TWO_TO_MINUS_54 = 5.551115123125783e-17;
export const TWO_TO_MINUS_55 = 2.7755575615628914e-17;
