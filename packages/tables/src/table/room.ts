// Arrays that are used again. On a long file, getting and collecting new ones for each batch takes longer than the arithmetic.

/** Gives an array of this length, whose entries the caller must set. */
export type Room = (length: number) => Float64Array;

export const freshRoom: Room = (length) => new Float64Array(length);

/** 16 MB, which cost nothing until they are touched. Beyond this much in one loan, arrays are new. */
const LENT_NUMBERS = 1 << 21;
const spares: Float64Array[] = [];

/** After `giveBack`, the next borrower overwrites the arrays, so none may be kept. */
export function borrowRoom(): { readonly room: Room; giveBack(): void } {
  const numbers = spares.pop() ?? new Float64Array(LENT_NUMBERS);
  let used = 0;
  return {
    room(length) {
      if (used + length > numbers.length) return new Float64Array(length);
      used += length;
      return numbers.subarray(used - length, used);
    },
    giveBack() {
      used = numbers.length;
      spares.push(numbers);
    },
  };
}

/** Runs a job whose arrays are overwritten after it. */
export function withRoom<Result>(job: (room: Room) => Result): Result {
  const { room, giveBack } = borrowRoom();
  try {
    return job(room);
  } finally {
    giveBack();
  }
}
