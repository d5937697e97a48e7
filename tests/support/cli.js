import { execFileSync } from "node:child_process";

const BINARY = process.env.FJSP_BIN ?? "target/debug/fjsp";

/** Runs the `fjsp` command and returns what it prints. */
export function fjsp(args, input) {
  return execFileSync(BINARY, args.map(String), {
    input,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 26,
  });
}
