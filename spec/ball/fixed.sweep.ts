import { checkFixedPoint } from "./fixed-properties";

checkFixedPoint(1500);
