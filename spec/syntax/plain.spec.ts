import { read, readLimit } from "../../src/syntax/read/parse";
import { readPlain } from "../../src/syntax/read/plain";

// A space in front sends the same text through the whole reader.
const TEXTS = [
  ..."abcdfghklmnopqrstuvwxyz",
  "0",
  "7",
  "1001/1000",
  "0/3",
  "6/4",
  "1*pi",
  "0*pi",
  "2*pi",
  "999999999999999",
];

test.each(TEXTS)("the short way reads %s as the whole reader does", (text) => {
  expect(readPlain(text)).not.toBeNull();
  expect(read(text)).toEqual(read(` ${text}`));
  expect(readLimit(text)).toEqual(readLimit(` ${text}`));
});

test.each(["inf", "-inf"])("and the limit %s", (text) => {
  expect(readLimit(text)).toEqual(readLimit(` ${text}`));
});

test.each(["e", "i", "007", "1/0", "1/2*pi", "2\n"])("%j is left to the whole reader", (text) => {
  expect(readPlain(text)).toBeNull();
});
