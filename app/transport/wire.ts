/**
 * Values as bytes, between the window and main and in stored results: the length of a JSON text, the text, then the
 * contents of the typed arrays that it refers to. The usual codecs and Electron's context bridge lose the key
 * `__proto__`, which is a valid name here.
 */

const ARRAY_TYPES = {
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
};
type ArrayType = keyof typeof ARRAY_TYPES;

/** What JSON cannot say stands as an object with the one key `$`. */
type Tagged =
  | ['undefined']
  | ['number', string]
  | ['set', unknown[]]
  | ['map' | 'object', [string, unknown][]]
  | ['array', ArrayType, offset: number, byteLength: number];

const HEADER_BYTES = 4;

export function encode(root: unknown): Uint8Array<ArrayBuffer> {
  const arrays: Uint8Array[] = [];
  let arrayBytes = 0;
  const tag = (...$: Tagged): object => ({ $ });

  function pack(value: unknown): unknown {
    if (value === undefined) return tag('undefined');
    if (typeof value === 'number') return Number.isFinite(value) ? value : tag('number', String(value));
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return Array.from(value, pack);
    if (ArrayBuffer.isView(value)) {
      arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      arrayBytes += value.byteLength;
      const type = Reflect.get(value, Symbol.toStringTag) as ArrayType;
      return tag('array', type, arrayBytes - value.byteLength, value.byteLength);
    }
    if (value instanceof Set) return tag('set', Array.from(value, pack));
    if (value instanceof Map) return tag('map', Array.from(value, pack) as [string, unknown][]);
    const entries = Object.entries(value).map(([key, inner]): [string, unknown] => [key, pack(inner)]);
    return Object.hasOwn(value, '$') ? tag('object', entries) : Object.fromEntries(entries);
  }

  const text = new TextEncoder().encode(JSON.stringify(pack(root)));
  const bytes = new Uint8Array(HEADER_BYTES + text.length + arrayBytes);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  let offset = HEADER_BYTES;
  for (const part of [text, ...arrays]) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export function decode(bytes: Uint8Array): unknown {
  const textEnd = HEADER_BYTES + new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength).getUint32(0, true);

  function untag(tagged: Tagged): unknown {
    switch (tagged[0]) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(tagged[1]);
      case 'set':
        return new Set(tagged[1].map(unpack));
      case 'map':
        return new Map(tagged[1].map(([key, inner]) => [unpack(key), unpack(inner)]));
      case 'object':
        return Object.fromEntries(tagged[1].map(([key, inner]) => [key, unpack(inner)]));
      case 'array': {
        const [, type, offset, byteLength] = tagged;
        if (!Object.hasOwn(ARRAY_TYPES, type)) throw new Error(`Unknown kind of array: ${type}`);
        const copy = new Uint8Array(bytes.subarray(textEnd + offset, textEnd + offset + byteLength));
        return new (ARRAY_TYPES[type] as new (buffer: ArrayBuffer) => ArrayBufferView)(copy.buffer);
      }
    }
  }

  function unpack(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(unpack);
    if ('$' in value) return untag(value.$ as Tagged);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, unpack(inner)]));
  }

  return unpack(JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER_BYTES, textEnd))));
}
