//! Converting logs: speed beside the peers, then time and memory as the log grows.
//!
//! Arguments name the logs to use instead of the recorded ones in `stylish-cli/tests/logs`.

mod beside_avt;
mod converters;
mod kinds;
mod scaling;
mod speed;

use std::fs;
use std::path::PathBuf;

fn main() {
    let named: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let paths = if named.is_empty() { recorded_logs() } else { named };
    let logs: Vec<Vec<u8>> = paths.iter().map(|path| fs::read(path).unwrap()).collect();
    let joined = logs.join(&b"\r\n"[..]);
    if !scaling::run_as_child(&joined) {
        speed::report(&logs, &joined);
        beside_avt::report();
        scaling::report();
    }
}

fn recorded_logs() -> Vec<PathBuf> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../stylish-cli/tests/logs");
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "log"));
    paths.sort();
    paths
}
