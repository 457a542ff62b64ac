import { greek } from "rulec/greek";

const input = document.querySelector("textarea");
const show = () => {
  document.querySelector("output").textContent = greek.transcribe(input.value);
};
input.addEventListener("input", show);
show();
