// Builds both bindings as a user would, in build/.
import { BUILD, PYTHON, run, STRICT } from "./tools.js";

run("cmake", ["-S", "bindings/c", "-B", BUILD, `-DCMAKE_C_FLAGS=${STRICT.join(" ")} -pedantic`]);
run("cmake", ["--build", BUILD, "--parallel", "2"]);
run("python3", ["-m", "venv", `${BUILD}/python`]);
const env = { ...process.env, CFLAGS: STRICT.join(" ") };
run(PYTHON, ["-m", "pip", "install", "--quiet", "-r", "test/bindings/requirements.txt", "./bindings/python"], {
  env,
});
