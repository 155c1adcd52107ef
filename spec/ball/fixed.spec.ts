import { checkFixedPoint } from "./fixed-properties";

checkFixedPoint(20);
