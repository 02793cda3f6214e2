//! Time and peak memory as the log grows. Each conversion has a process of its own.

use std::process::Command;
use std::time::Instant;
use std::{env, fs, io};

use crate::converters as with;

/// Tells a child process how many megabytes to convert, and with which of `CONVERTERS`.
const JOB_VARIABLE: &str = "STYLISH_BENCH_JOB";

type Converter = (&'static str, fn(&[u8], usize));

const CONVERTERS: [Converter; 3] = [
    ("stylish, page", |log, times| with::page(log, times, io::sink())),
    ("stylish, plain text", |log, times| with::plain(log, times, io::sink())),
    ("ansi-to-html", |log, times| with::ansi_to_html(&log.repeat(times), &mut Vec::new())),
];

pub fn report() {
    println!("time and peak memory of the process");
    for (name, _) in CONVERTERS {
        for megabytes in [50, 500] {
            let mut child = Command::new(env::current_exe().unwrap());
            child.args(env::args_os().skip(1)).env(JOB_VARIABLE, format!("{megabytes} {name}"));
            assert!(child.status().unwrap().success());
        }
    }
    println!();
}

/// Does the job that `report` started this process for, if it did.
pub fn run_as_child(log: &[u8]) -> bool {
    let Ok(job) = env::var(JOB_VARIABLE) else { return false };
    let (megabytes, name) = job.split_once(' ').unwrap();
    let (_, convert) = CONVERTERS.iter().find(|converter| converter.0 == name).unwrap();
    let start = Instant::now();
    convert(log, (megabytes.parse::<usize>().unwrap() * 1_000_000).div_ceil(log.len()));
    let seconds = start.elapsed().as_secs_f64();
    let peak = peak_megabytes().map_or("unknown".into(), |peak| format!("{peak:>7.1} MB"));
    println!("  {name:<22}{megabytes:>4} MB {seconds:>7.2} s {peak}");
    true
}

/// Known on Linux only.
fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim_end_matches("kB").trim().parse::<f64>().ok()? * 1024.0 / 1e6)
}
