//! Runs every benchmark, or those named on the command line.

use std::process::{Command, ExitCode};

const BENCHMARKS: [&str; 7] = ["writers", "print", "layout", "convert", "svg", "logging", "cost"];

fn main() -> std::io::Result<ExitCode> {
    let named: Vec<String> = std::env::args().skip(1).collect();
    let chosen = if named.is_empty() { BENCHMARKS.map(String::from).to_vec() } else { named };
    for benchmark in chosen {
        println!("# {benchmark}\n");
        let status = Command::new(env!("CARGO"))
            .args(["run", "--quiet", "--release", "--bin", &benchmark])
            .current_dir(env!("CARGO_MANIFEST_DIR"))
            .status()?;
        if !status.success() {
            return Ok(ExitCode::FAILURE);
        }
    }
    Ok(ExitCode::SUCCESS)
}
