//! Time and peak memory as the log grows.

use std::process::Stdio;
use std::time::Duration;
use std::{fs, thread};

use crate::programs::{Scratch, command};
use crate::timing::{Times, measure};

const LINES: [&str; 4] = ["stylish html", "stylish plain", "stylish why", "ansi-to-html"];
/// How often the memory of a process is looked at. Nothing is known of it once it has ended.
const POLL: Duration = Duration::from_millis(2);

pub fn report(log: &[u8]) {
    println!(
        "{:<36}{:>9}{:>9}{:>12}",
        "real logs, with the output dropped", "wall", "CPU", "memory"
    );
    for megabytes in [50, 500] {
        let file = Scratch::with("log", log, usize::div_ceil(megabytes * 1_000_000, log.len()));
        for line in LINES {
            let mut peak = None;
            let Times { wall, cpu } = measure(|| peak = run(line, &file));
            let peak = peak.unwrap_or(f64::NAN);
            println!("  {megabytes:>3} MB, {line:<26}{wall:>7.2} s{cpu:>7.2} s{peak:>9.1} MB");
        }
    }
    println!();
}

/// Returns the peak memory in megabytes, which is known on Linux only.
fn run(line: &str, log: &Scratch) -> Option<f64> {
    let mut child = command(line, log).stdout(Stdio::null()).spawn().unwrap();
    let mut peak = None;
    while child.try_wait().unwrap().is_none() {
        peak = peak_so_far(child.id()).or(peak);
        thread::sleep(POLL);
    }
    assert!(child.wait().unwrap().success(), "{line} failed");
    peak
}

fn peak_so_far(process: u32) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}
