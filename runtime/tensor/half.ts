// The two 16-bit floating-point formats.

export interface HalfFormat {
  encode(value: number): number;
  decode(bits: Uint16Array): Float32Array;
}

const double = new Float64Array(1);
const doubleWords = new Uint32Array(double.buffer);

/** Rounds to nearest, ties to even, straight from the double: going through float32 would round twice. */
function encoder(fractionBits: number): (value: number) => number {
  const bias = 2 ** (14 - fractionBits) - 1;
  const infinity = (2 * bias + 1) << fractionBits;
  const scales = Float64Array.from({ length: 2 * bias }, (_, index) => 2 ** (fractionBits + bias - 1 - index));
  return (value) => {
    if (Number.isNaN(value)) return infinity | (1 << (fractionBits - 1));
    double[0] = value;
    const sign = (doubleWords[1] >>> 16) & 0x8000;
    const exponent = Math.max(((doubleWords[1] >>> 20) & 0x7ff) - 1024 + bias, 0);
    if (exponent >= scales.length) return sign | infinity;
    // Adding 2^52 leaves no room for a fraction, so the processor does the rounding. A carry raises the exponent.
    const significand = Math.abs(value) * scales[exponent] + 2 ** 52 - 2 ** 52;
    return sign | ((exponent << fractionBits) + significand);
  };
}

function widenFloat16(bits: number): number {
  const [sign, exponent, fraction] = [(bits & 0x8000) << 16, (bits >> 10) & 31, bits & 1023];
  if (exponent > 0) return sign | ((exponent === 31 ? 255 : exponent + 112) << 23) | (fraction << 13);
  const shift = Math.clz32(fraction) - 21;
  return fraction === 0 ? sign : sign | ((113 - shift) << 23) | (((fraction << shift) & 1023) << 13);
}

function decoder(widen: (bits: number) => number): HalfFormat['decode'] {
  return (bits) => {
    const words = new Uint32Array(bits.length);
    for (let index = 0; index < bits.length; index++) words[index] = widen(bits[index]);
    return new Float32Array(words.buffer);
  };
}

export const FLOAT16: HalfFormat = { encode: encoder(10), decode: decoder(widenFloat16) };
export const BFLOAT16: HalfFormat = { encode: encoder(7), decode: decoder((bits) => bits << 16) };
