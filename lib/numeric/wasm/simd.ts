const PAGE_BYTES = 65536;

/** Null where WebAssembly or its SIMD extension is missing, or a page's policy forbids it. */
const modules = new Map<string, WebAssembly.Module | null>();

function compile(base64: string): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(
      Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)),
    );
  } catch {
    return null;
  }
}

/**
 * The functions of an embedded binary, bound to a new heap of `length` doubles. Undefined if the
 * engine cannot run them, or refuses the memory, as it does when the address space is capped.
 */
export function bindSimd(
  base64: string,
  length: number,
): { heap: Float64Array; exports: unknown } | undefined {
  if (!modules.has(base64)) modules.set(base64, compile(base64));
  const module = modules.get(base64);
  if (!module) return undefined;
  const pages = Math.ceil((8 * length) / PAGE_BYTES);
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { heap: new Float64Array(memory.buffer, 0, length), exports };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
