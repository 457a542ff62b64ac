export { installTools as setup } from "../../bench/heard/tools.js";
