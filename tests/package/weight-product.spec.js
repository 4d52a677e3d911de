import { expect, test } from "@playwright/test";
import { decode, describe, encode, someMessage, thrownBy } from "../support/core.js";

test("the weight codes give the reference arrays", () => {
  const rowsOf = (code, message) => encode({ code, rows: 4, cols: 4 }, message).map((row) => row.join(""));
  expect(rowsOf("weight-flipping", "111111111")).toEqual(["0000", "0000", "0000", "0001"]);
  expect(rowsOf("weight-antipodal", "01110100")).toEqual(["0010", "0011", "1000", "0000"]);
});

test("a product code rebuilds four erased rows, and refuses five", () => {
  const code = { code: "product", construction: 2 };
  const { message_bits, redundancy } = describe(code);
  expect(redundancy).toBe(67);
  const message = someMessage(message_bits);
  const erased = (count) => encode(code, message).map((row, at) => (at < count ? row.map(() => null) : row));
  expect(decode(code, erased(4)).message).toBe(message);
  expect(thrownBy(() => decode(code, erased(5))).kind).toBe("uncorrectable");
});
