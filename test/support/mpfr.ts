import gmp from 'gmp-wasm';
import * as dyadic from '../../symbolic/algebra/balls/dyadic.js';

const { binding } = await gmp.init();
const [UP, DOWN] = [2, 3];

function withNumber<Result>(precision: number, work: (pointer: number) => Result) {
  const pointer = binding.mpfr_t();
  binding.mpfr_init2(pointer, precision);
  try {
    return work(pointer);
  } finally {
    binding.mpfr_clear(pointer);
    binding.mpfr_t_free(pointer);
  }
}

function withArguments<Result>(
  [first, ...rest]: dyadic.Dyadic[],
  work: (pointers: number[]) => Result,
): Result {
  if (!first) return work([]);
  const digits = first.mantissa.toString(16);
  return withNumber(4 * digits.length, (pointer) => {
    const text = binding.malloc_cstr(`${digits}p${first.exponent}`);
    binding.mpfr_set_str(pointer, text, 16, DOWN);
    binding.free(text);
    return withArguments(rest, (others) => work([pointer, ...others]));
  });
}

function read(pointer: number) {
  const integer = binding.mpz_t();
  binding.mpz_init(integer);
  const exponent = binding.mpfr_get_z_2exp(integer, pointer);
  const mantissa = BigInt(binding.mpz_to_string(integer, 10));
  binding.mpz_clear(integer);
  binding.mpz_t_free(integer);
  return dyadic.of(mantissa, exponent);
}

/** MPFR's function `name` at exact arguments, rounded down and up. `extra` are C integers. */
export function mpfr(name: string, args: dyadic.Dyadic[], precision: number, ...extra: number[]) {
  const call = binding[`mpfr_${name}` as keyof typeof binding] as (...values: number[]) => number;
  return withArguments(args, (pointers) =>
    [DOWN, UP].map((rounding) =>
      withNumber(precision, (result) => {
        call(result, ...pointers, ...extra, rounding);
        if (!binding.mpfr_number_p(result)) throw new Error(`MPFR has no value of ${name} here`);
        return read(result);
      }),
    ),
  );
}
