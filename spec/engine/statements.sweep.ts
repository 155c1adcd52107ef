import { testPassages } from "../support/statements";

testPassages(1);
