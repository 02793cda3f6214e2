//! Times commands against each other, by the clock and in processor time.

use std::fs;
use std::time::Instant;

use crate::programs::{Scratch, command};

const INPUT_BYTES: usize = 16_000_000;
const ROUNDS: usize = 7;
/// Linux counts processor time in these.
const TICKS_PER_SECOND: f64 = 100.0;

/// What one run takes, in seconds.
#[derive(Clone, Copy)]
pub struct Times {
    pub wall: f64,
    /// Of all threads, in the program and in the kernel. Known on Linux only.
    pub cpu: f64,
}

/// How many times `log` is repeated to make a file that is long enough to time.
pub fn repeats(log: &[u8]) -> usize {
    INPUT_BYTES.div_ceil(log.len())
}

/// Runs each command line on its log, with the output going to a file.
///
/// They take turns, so that a busy machine slows all of them alike. The wall time is the median.
/// The processor time is the mean, because its clock is too coarse for one run.
pub fn race(runs: &[(&str, &Scratch)]) -> Vec<Times> {
    let mut all = vec![Vec::new(); runs.len()];
    for _ in 0..ROUNDS {
        runs.iter().zip(&mut all).for_each(|((line, log), times)| times.push(time(line, log)));
    }
    let sum_up = |mut times: Vec<Times>| {
        times.sort_by(|a, b| a.wall.total_cmp(&b.wall));
        let cpu = times.iter().map(|times| times.cpu).sum::<f64>() / ROUNDS as f64;
        Times { wall: times[ROUNDS / 2].wall, cpu }
    };
    all.into_iter().map(sum_up).collect()
}

fn time(line: &str, log: &Scratch) -> Times {
    let output = Scratch::new("output");
    let mut command = command(line, log);
    command.stdout(output.create());
    measure(|| assert!(command.status().unwrap().success(), "{line} failed"))
}

/// The times of the process that `run` starts and waits for.
pub fn measure(run: impl FnOnce()) -> Times {
    let cpu_of_children = || ticks_of_children().map_or(f64::NAN, |it| it / TICKS_PER_SECOND);
    let (cpu, start) = (cpu_of_children(), Instant::now());
    run();
    Times { wall: start.elapsed().as_secs_f64(), cpu: cpu_of_children() - cpu }
}

/// The sum of `cutime` and `cstime`, which are fields 16 and 17. Field 2 is a name in brackets.
fn ticks_of_children() -> Option<f64> {
    let stat = fs::read_to_string("/proc/self/stat").ok()?;
    let fields = stat.rsplit_once(") ")?.1.split(' ');
    fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().ok()).sum()
}

/// Prints the speed of each run, and that as a multiple of the speed of the first, the peer.
pub fn table(title: &str, runs: &[(&str, &Scratch)]) {
    let times = race(runs);
    println!("{title:<44}{:>6}{:>9}{:>9}{:>9}{:>9}", "MB/s", "wall", "CPU", "by wall", "by CPU");
    // A peer's copy of the log may differ in its line ends.
    let megabytes = runs[runs.len() - 1].1.megabytes();
    for ((line, _), Times { wall, cpu }) in runs.iter().zip(&times) {
        print!("  {line:<42}{:>6.0}{:>6.0} ms{:>6.0} ms", megabytes / wall, wall * 1e3, cpu * 1e3);
        println!("{:>7.2} x{:>7.2} x", times[0].wall / wall, times[0].cpu / cpu);
    }
    println!();
}
