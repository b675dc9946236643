import { such } from "@argand/tables/options";
import type { Orders } from "./types.ts";

const MOST_ORDERS: Orders = [500, 5, 100];

export const areOrders = (value: unknown, limits: Orders): boolean =>
  Array.isArray(value) &&
  value.length === 3 &&
  limits.every((most, k) => Number.isInteger(value[k]) && value[k] >= 0 && value[k] <= most);

export const ordersOption = (limits = MOST_ORDERS) =>
  such<Orders | "auto">(
    (value) => value === "auto" || areOrders(value, limits),
    `"auto" or three whole numbers p, d and q, from 0 up to ${limits.join(", ")}`,
  );
