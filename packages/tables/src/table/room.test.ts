import { expect, test } from "vitest";
import { borrowRoom, withRoom } from "./room.ts";

test("loans at one time share no memory, and a later one has that of an earlier", () => {
  const outer = withRoom((room) => {
    const [a, b] = [room(3).fill(1), room(3).fill(2)];
    withRoom((inner) => inner(6).fill(3));
    expect([...a, ...b]).toEqual([1, 1, 1, 2, 2, 2]);
    return a.buffer;
  });
  expect(withRoom((room) => room(1).buffer === outer)).toBe(true);
});

test("arrays past the loan's size, or after its end, are new", () => {
  const { room, giveBack } = borrowRoom();
  const lent = room(1).buffer;
  expect(room(1 << 22).buffer === lent).toBe(false);
  giveBack();
  expect(room(1).buffer === lent).toBe(false);
});
