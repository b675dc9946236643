import * as z from "zod/mini";
import type { Orders } from "./types.ts";

const MOST_ORDERS: Orders = [500, 5, 100];

const isOrders = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 3 &&
  MOST_ORDERS.every((most, k) => Number.isInteger(value[k]) && value[k] >= 0 && value[k] <= most);

export const ordersOption = () =>
  z.optional(
    z.custom<Orders | "auto">(
      (value) => value === "auto" || isOrders(value),
      `"auto" or three whole numbers p, d and q, from 0 up to ${MOST_ORDERS.join(", ")}`,
    ),
  );
