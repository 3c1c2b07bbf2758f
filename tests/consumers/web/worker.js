import { Spline } from "meqspline";

self.onmessage = ({ data }) => self.postMessage(new Spline(data).length());
